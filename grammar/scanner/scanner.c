// Extends tree-sitter-rust's scanner. It knows the dialect, and settles by looking ahead what the old parsers
// settled by peeking, so that the grammar needs almost no conflicts.
#include <src/scanner.c>

#include "externals.h"

#include "lookahead.h"

#include "keywords.h"
#include "parameters.h"
#include "signs.h"

void *tree_sitter_old_rust_external_scanner_create(void) { return tree_sitter_rust_external_scanner_create(); }

void tree_sitter_old_rust_external_scanner_destroy(void *payload) { tree_sitter_rust_external_scanner_destroy(payload); }

unsigned tree_sitter_old_rust_external_scanner_serialize(void *payload, char *buffer) {
    return tree_sitter_rust_external_scanner_serialize(payload, buffer);
}

void tree_sitter_old_rust_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
    tree_sitter_rust_external_scanner_deserialize(payload, buffer, length);
}

__attribute__((export_name("set_dialect"))) void set_dialect(Release release, unsigned free_words, bool is_group) {
    dialect.release = release;
    dialect.free_words = free_words;
    dialect.is_group = is_group;
}

// In reader.c.
bool is_before_first_error(TSLexer *lexer);

// Only the first error matters, so the rest of the text becomes one token and recovery costs nothing.
static bool scan_unparsed_text(Scan *s) {
    skip_space(s);
    if (at_end(s)) return false;
    while (!at_end(s)) take(s);
    give_here(s, T_UNPARSED_TEXT);
    return true;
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
    if (valid[T_BEFORE_FILE]) return give_here(s, dialect.is_group ? T_BEFORE_GROUP : T_BEFORE_FILE);
    if (valid[T_TOKEN_TEXT]) return scan_token_text(s);
    if (valid[RAW_STRING_LITERAL_CONTENT]) return scan_raw_string_content(s->modern, lexer);
    if (valid[RAW_STRING_LITERAL_END]) return scan_raw_string_end(s->modern, lexer);

    bool follows_space = skip_space(s);
    if (!is_before_first_error(lexer)) return scan_unparsed_text(s);
    lexer->mark_end(lexer);
    int32_t first = peek(s);
    if (first == '/') return scan_slash(s);
    if (valid[T_BEFORE_BARE_TYPE]) return scan_parameter_start(s);
    if (valid[T_OPERATOR_NAME] && !is_word_start(first) && first != '$') return scan_operator_name(s, follows_space);
    if (is_word_start(first)) return scan_word(s);
    bool starts_operand = is_digit(first) || is_one_of(first, "\"*&[");
    if (starts_operand && valid[T_BEFORE_ADJACENT_OPERAND] && is_during(R0_4, ALPHA)) return give(s, T_BEFORE_ADJACENT_OPERAND);
    if (is_digit(first)) return valid[FLOAT_LITERAL] && scan_float(s);
    return scan_sign(s);
}
