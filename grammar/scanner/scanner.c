// Extends tree-sitter-rust's scanner. It knows the dialect, and settles by looking ahead what the old parsers
// settled by peeking, so that the grammar needs almost no conflicts.
#include <src/scanner.c>

#include "externals.h"

#include "lookahead.h"

#include "keywords.h"
#include "parameters.h"
#include "signs.h"

void *tree_sitter_old_rust_external_scanner_create(void) { return ts_calloc(1, sizeof(State)); }

void tree_sitter_old_rust_external_scanner_destroy(void *payload) { ts_free(payload); }

// The dialect is left out: it holds for a whole parse, and no parse is incremental.
unsigned tree_sitter_old_rust_external_scanner_serialize(void *payload, char *buffer) {
    return tree_sitter_rust_external_scanner_serialize(&((State *)payload)->modern, buffer);
}

void tree_sitter_old_rust_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
    tree_sitter_rust_external_scanner_deserialize(&((State *)payload)->modern, buffer, length);
}

// Three letters before the text give the release, the kind of text, and the later keywords that are still names.
static bool scan_header(Scan *s) {
    s->state->release = (Release)(take(s) - 'A');
    bool is_group = take(s) == 'G';
    s->state->free_words = take(s) - FREE_WORDS_BASE;
    return give_here(s, is_group ? T_GROUP_HEADER : T_FILE_HEADER);
}

// Only the first error matters, so the rest of the text becomes one token and recovery costs nothing.
static bool scan_unparsed_text(Scan *s) {
    skip_space(s);
    if (at_end(s)) return false;
    while (!at_end(s)) take(s);
    return give_here(s, T_UNPARSED_TEXT);
}

static bool scan_token_text(Scan *s) {
    skip_space(s);
    if (is_closer(peek(s))) return false;
    return pass_to_closer(s) && give_here(s, T_TOKEN_TEXT);
}

static void pass_digits(Scan *s) {
    while (is_digit(peek(s)) || peek(s) == '_') take(s);
}

// As today, but `2f` and `2.5f` are floats too. Integers are left to the grammar.
static bool scan_float(Scan *s) {
    bool is_float = false;
    pass_digits(s);
    if (accept(s, '.')) {
        if (peek(s) == '.' || is_word_start(peek(s))) return false;
        is_float = true;
        pass_digits(s);
    }
    if (accept(s, 'e') || accept(s, 'E')) {
        is_float = true;
        if (!accept(s, '-')) accept(s, '+');
        pass_digits(s);
    }
    if (accept(s, 'f')) {
        is_float = true;
        pass_digits(s);
    }
    return is_float && give_here(s, FLOAT_LITERAL);
}

bool tree_sitter_old_rust_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    Scan scan = {payload, lexer, valid};
    Scan *s = &scan;
    if (valid[ERROR_SENTINEL]) return scan_unparsed_text(s);
    if (valid[T_FILE_HEADER]) return scan_header(s);
    if (valid[T_TOKEN_TEXT]) return scan_token_text(s);
    if (valid[RAW_STRING_LITERAL_CONTENT]) return scan_raw_string_content(&s->state->modern, lexer);
    if (valid[RAW_STRING_LITERAL_END]) return scan_raw_string_end(&s->state->modern, lexer);

    bool follows_space = skip_space(s);
    lexer->mark_end(lexer);
    int32_t first = peek(s);
    if (first == '/') return scan_slash(s);
    if (valid[T_BEFORE_BARE_TYPE]) return scan_parameter_start(s);
    if (valid[T_OPERATOR_NAME] && !is_word_start(first) && first != '$') return scan_operator_name(s, follows_space);
    if (is_word_start(first)) return scan_word(s);
    if (is_digit(first)) return valid[FLOAT_LITERAL] && scan_float(s);
    return scan_sign(s);
}
