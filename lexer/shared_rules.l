
 /* The rules that end every scanner. Where two rules match the same text, flex takes the earlier,
    so a language's own rule wins over one here. */

\n{BLANK}*                                          {
    if (rules.line_end && line_end_is_token(scanner)) {
        scanner->span.end = scanner->span.start + 1;
        return rules.line_end;
    }
}
{BLANK}+                                            /* skipped */

 /* Mistakes that are made in every language. */

([A-Za-z_]|{ACCENTED})([A-Za-z0-9_]|{ACCENTED})*    return refuse_accented_word(scanner);
{DIGITS}("."{DIGITS})?{WORD}                        return refuse_number(scanner);

{FALSE_QUOTE}{NOT_QUOTE}*({FALSE_QUOTE}|['"])       |
['"]{NOT_QUOTE}*{FALSE_QUOTE}                       return refuse_quotes(scanner);
\"([^"\\\n]|\\.)*\n([^"\\]|\\.)*\"                 RESCAN_REST(refuse_broken_string(scanner));
\"([^"\\\n]|\\.)*                                   |
'([^'\\\n]|\\.)*                                    RESCAN_REST(refuse_unclosed_quote(scanner));

("//"|"#").*                                        {
    if (mark_is_in_code(scanner)) {
        RESCAN_REST(SYMBOL_INVALID_TOKEN);
    }
    refuse_foreign_comment(scanner);
}
"/*"([^*]|"*"+[^*/])*("*"+"/")?                     |
"(*"[^*\n]*"*)"                                     refuse_foreign_comment(scanner);

{NON_ASCII}|.                                       {
    if (!refuse_invisible(scanner)) {
        return SYMBOL_INVALID_TOKEN;
    }
}
<INITIAL><<EOF>>                                    return read_end_of_file(scanner);

%%

static void open_flex(Scanner *scanner) {
    yylex_init(&scanner->flex);
    yy_scan_buffer(scanner->buffer, scanner->unit->source->length + 2, scanner->flex);
}

/* A match has a high fixed cost, and half of all matches would be the one space between tokens. */
static int skip_space_and_scan(Scanner *scanner, yyscan_t handle) {
    struct yyguts_t *flex = handle;
    if (flex->yy_hold_char == ' ') {
        *flex->yy_c_buf_p++ = ' ';
        flex->yy_hold_char = *flex->yy_c_buf_p;
    }
    return scan(scanner, flex);
}

static void close_flex(Scanner *scanner) {
    /* Puts back the character that flex had replaced with a NUL. */
    struct yyguts_t *flex = scanner->flex;
    *flex->yy_c_buf_p = flex->yy_hold_char;
    yylex_destroy(flex);
}

/* lexer/meson.build defines these two names for each language. */
extern const Terminal TERMINALS[];
const Lexicon LEXICON = {&rules, TERMINALS, open_flex, skip_space_and_scan, close_flex};
