// From the file that the user names to a reference, or to the reason why it cannot be one.
#include "languages/registry.h"
#include "support/failure.h"
#include "tools/grader/reference.h"
#include "views/diagnostics.h"

static Reference *load_grammar(Source *source, const ReferenceRequest *request, GError **error) {
    const Locale locale = request->locale;
    g_autoptr(Diagnostics) diagnostics = diagnostics_new(locale);
    g_autoptr(Reference) reference =
        reference_from_grammar(source, request->is_for_key, diagnostics);
    if (!source || (reference && reference_stage(reference))) {
        return g_steal_pointer(&reference);
    }
    if (reference) {
        fail(error, locale,
             "no right program could be made from '%s', so it cannot be the reference",
             source->path);
    } else if (source_type_of_name(source->path).kind == SOURCE_GRAMMAR) {
        show_diagnostics((Output){request->messages, FORMAT_TEXT, locale, NULL}, source,
                         diagnostics, request->is_colored);
        fail(error, locale, "'%s' has errors, so it cannot be the reference", source->path);
    } else {
        fail(error, locale, "'%s' is not a grammar, and is either no answer key or a damaged one",
             source->path);
    }
    return NULL;
}

Reference *reference_load(Source *source, const ReferenceRequest *request, GError **error) {
    g_autoptr(Reference) reference = source && is_answer_key(source)
                                         ? reference_from_key(source, request->locale, error)
                                         : load_grammar(source, request, error);
    if (source && reference && reference_stage(reference) == COURSE_SCANNER &&
        request->stage > COURSE_SCANNER) {
        fail(error, request->locale, "'%s' has no productions, so it can judge only stage 2",
             source->path);
        return NULL;
    }
    return g_steal_pointer(&reference);
}
