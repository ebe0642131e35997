// Parses a text and lists its nodes in one array. Walking a tree from JavaScript, a call for each field of each
// node, takes longer than the parse itself.
#include <lib.c>

#define EXPORT(name) __attribute__((export_name(#name))) name

const TSLanguage *tree_sitter_old_rust(void);

// As src/syntax/tree-sitter.ts reads them. Offsets are in UTF-16 units.
typedef struct {
    uint32_t symbol, field, depth, start, end;
} Record;

typedef struct {
    int32_t error_offset;
    uint32_t count;
    Record records[];
} Listing;

static TSParser *parser;
static uint16_t *text;
static Listing *listing;
static int32_t last_sound_offset;

const char *EXPORT(symbol_name)(TSSymbol symbol) {
    const TSLanguage *language = tree_sitter_old_rust();
    return symbol < ts_language_symbol_count(language) ? ts_language_symbol_name(language, symbol) : NULL;
}

bool EXPORT(symbol_is_named)(TSSymbol symbol) {
    return ts_language_symbol_type(tree_sitter_old_rust(), symbol) == TSSymbolTypeRegular;
}

const char *EXPORT(field_name)(TSFieldId field) { return ts_language_field_name_for_id(tree_sitter_old_rust(), field); }

// Where the caller writes the next text to parse.
uint16_t *EXPORT(reserve_text)(uint32_t length) {
    free(text);
    return text = malloc(2 * length + 2);
}

// The scanner calls this at each token. The last token that an error-free reading saw is the first error, which the
// finished tree would not show exactly.
bool is_before_first_error(TSLexer *lexer) {
    for (StackVersion version = 0; version < ts_stack_version_count(parser->stack); version++) {
        if (ts_stack_error_cost(parser->stack, version) > 0) continue;
        last_sound_offset = ((Lexer *)lexer)->current_position.bytes / 2;
        return true;
    }
    return false;
}

static void list_nodes(TSNode root) {
    TSTreeCursor cursor = ts_tree_cursor_new(root);
    for (uint32_t depth = 0;;) {
        TSNode node = ts_tree_cursor_current_node(&cursor);
        listing->records[listing->count++] = (Record){
            ts_node_symbol(node), ts_tree_cursor_current_field_id(&cursor), depth,
            ts_node_start_byte(node) / 2, ts_node_end_byte(node) / 2,
        };
        if (ts_tree_cursor_goto_first_child(&cursor)) {
            depth++;
            continue;
        }
        while (depth > 0 && !ts_tree_cursor_goto_next_sibling(&cursor)) {
            ts_tree_cursor_goto_parent(&cursor);
            depth--;
        }
        if (depth == 0) break;
    }
    ts_tree_cursor_delete(&cursor);
}

// The listing is in source order, parents first, and lasts until the next parse.
Listing *EXPORT(parse)(uint32_t length) {
    if (!parser) {
        parser = ts_parser_new();
        ts_parser_set_language(parser, tree_sitter_old_rust());
    }
    TSTree *tree = ts_parser_parse_string_encoding(parser, NULL, (char *)text, 2 * length, TSInputEncodingUTF16LE);
    TSNode root = ts_tree_root_node(tree);
    free(listing);
    listing = malloc(sizeof(Listing) + ts_node_descendant_count(root) * sizeof(Record));
    *listing = (Listing){ts_node_has_error(root) ? last_sound_offset : -1, 0};
    list_nodes(root);
    ts_tree_delete(tree);
    return listing;
}
