// Ctrl-C and its kin. They are held back for as long as a temporary file exists, and take effect
// once it is gone; so there is no handler, and no global list of things to clean up.
#pragma once

#include <glib.h>
#include <signal.h>
#include <stdbool.h>

// Declare one with `g_auto(SignalHold)`, before whatever must be cleaned up first.
typedef struct {
    sigset_t held;
    sigset_t mask_before;
} SignalHold;

SignalHold signals_hold(void);
void signals_release(const SignalHold *hold);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SignalHold, signals_release)

// Waits for a child that leads a process group, and gives its wait status. False if a held
// signal came first; the whole group has then been killed.
bool wait_unless_interrupted(const SignalHold *hold, pid_t child, int *status);

// With `survives`, a closed pipe or a limit on file size is a write error, not a silent death.
void survive_failed_writes(bool survives);
