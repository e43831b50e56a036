// What the command says about itself.
#pragma once

#include "support/messages.h"
#include "support/sink.h"

void show_help(Sink *sink, Locale locale);
