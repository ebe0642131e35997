import type { LibraryTable } from '../../../src/rule-api/index.js';
import { ALWAYS, UNCHANGED, during, renamed } from '../rows.js';

const JSON = '::rustc_serialize::json';
const OBJECT = 'BTreeMap<String, Json>';
const PARSED = 'Result<Json, json::ParserError>';

/** Up to 0.11 every number was a float. They stay `F64` here, and whole ones are still printed without a point. */
const FLOATS = '0.4-0.11';
const TO_JSON = `use: ${JSON}::ToJson`;

export const json: LibraryTable = {
  types: [
    { type: 'Json', releases: ALWAYS, translation: [`${JSON}::Json`] },
    { type: 'ToJson', releases: ALWAYS, isTrait: true, translation: [`${JSON}::ToJson`] },
    ...renamed('0.4-1.0-alpha', 'json::List | JsonList | json::Array', 'Vec<Json>', `${JSON}::Array`),
    ...renamed('0.4-1.0-alpha', 'json::Object | JsonObject', OBJECT, `${JSON}::Object`),
    ...renamed('0.4-0.10', 'json::Error', 'json::ParserError', `${JSON}::ParserError`),
    ...renamed(ALWAYS, 'json::PrettyEncoder', 'json::Encoder', `${JSON}::Encoder`),
    ...['Encoder', 'Decoder', 'ParserError', 'BuilderError', 'DecoderError', 'DecodeResult<T>'].map(
      (type) =>
        ({
          type: `json::${type}`,
          releases: ALWAYS,
          translation: [`${JSON}::${type.replace('<T>', '')}`],
        }) as const,
    ),
    { type: 'JsonDict', releases: '2011-0.4', item: '(String, Json)' },
    ...renamed('2011-0.3', 'json::json', 'Json', `${JSON}::Json`),
  ],
  functions: [
    ...during('2011-0.3', {
      'json::num(n: f64) -> Json': `${JSON}::Json::F64`,
      'json::boolean(b: bool) -> Json': `${JSON}::Json::Boolean`,
      'json::string(text: String) -> Json': `${JSON}::Json::String`,
      'json::list(items: Vec<Json>) -> Json': `${JSON}::Json::Array`,
      'json::null: Json': `${JSON}::Json::Null`,
    }),
    ...during('2011-0.4', {
      'json::Num(n: f64) -> Json': `${JSON}::Json::F64`,
      'json::dict | json::Dict(map: JsonDict) -> Json': `${JSON}::Json::Object`,
    }),
    ...during('2011-0.11', {
      [`json::from_str(text: &str) -> ${PARSED}`]: `${JSON}::Json::from_str($text).map(::compat::json_with_floats)`,
      'json::to_str(value: &Json) -> String': '::compat::json_with_integers($value).to_string()',
      'json::to_pretty_str(value: &Json) -> String': '::compat::json_with_integers($value).pretty().to_string()',
    }),
    ...during('0.4-0.8', {
      [`json::from_reader(reader: &dyn compat::SharedReader) -> ${PARSED}`]: `${JSON}::Json::from_reader(&mut &$reader.read_whole_stream()[..]).map(::compat::json_with_floats)`,
      'json::Encoder(writer: W) -> json::Encoder': `${JSON}::Encoder::new(&mut ::compat::SharedTextWriter($writer))`,
      'json::PrettyEncoder(writer: W) -> json::Encoder': `${JSON}::Encoder::new_pretty(&mut ::compat::SharedTextWriter($writer))`,
    }),
    ...during('0.9-0.11', {
      [`json::from_reader(reader: &mut R) -> ${PARSED}`]:
        '::compat::read_json($reader).map(::compat::json_with_floats)',
    }),
    ...during('0.4-1.0-alpha', {
      ...Object.fromEntries(
        Object.entries({
          'Number(n: f64)': 'F64',
          'F64(n: f64)': 'F64',
          'I64(n: i64)': 'I64',
          'U64(n: u64)': 'U64',
          'String(text: String)': 'String',
          'Boolean(b: bool)': 'Boolean',
          'List(items: Vec<Json>)': 'Array',
          'Array(items: Vec<Json>)': 'Array',
          [`Object(map: ${OBJECT})`]: 'Object',
        }).map(([old, today]) => [`json::${old.split('(')[0]} | Json::${old} -> Json`, `${JSON}::Json::${today}`]),
      ),
      'json::Null | Json::Null: Json': `${JSON}::Json::Null`,
      [`json::from_str(text: &str) -> ${PARSED}`]: `${JSON}::Json::from_str`,
      [`json::from_reader(reader: &mut R) -> ${PARSED}`]: '::compat::read_json',
      'json::decode<T>(text: &str) -> Result<T, json::DecoderError>': `${JSON}::decode`,
      'json::encode | json::Encoder::str_encode(value: &T) -> String': `${JSON}::encode($value).unwrap()`,
      'json::Encoder::buffer_encode(value: &T) -> Vec<u8>': `${JSON}::encode($value).unwrap().into_bytes()`,
      'json::as_json(value: &T) -> _': `${JSON}::as_json`,
      'json::as_pretty_json(value: &T) -> _': `${JSON}::as_pretty_json`,
      'json::Encoder::new(writer: W) -> json::Encoder': `${JSON}::Encoder::new(&mut ::compat::TextWriter($writer))`,
      'json::PrettyEncoder::new(writer: W) -> json::Encoder': `${JSON}::Encoder::new_pretty(&mut ::compat::TextWriter($writer))`,
    }),
    ...during(FLOATS, {
      'json::Decoder | json::Decoder::new(value: Json) -> json::Decoder': `${JSON}::Decoder::new(::compat::json_with_integers(&$value))`,
    }),
    ...during(ALWAYS, { 'json::Decoder::new(value: Json) -> json::Decoder': `${JSON}::Decoder::new` }),
  ],
  methods: {
    // An object was a shared map, whose lookups gave copies.
    JsonDict: during('2011-0.4', {
      'find(&self, key: &str) -> Option<Json>': '$self.get($key:str).cloned()',
      'get(&self, key: &str) -> Json': '$self[$key:str].clone()',
      'size(&self) -> usize': '$self.len()',
      'each(&self, f: |String, Json| -> bool)': '$self.clone().into_iter().all(|(#k, #v)| $f(#k, #v));',
      'items(&self, f: |String, Json|)': 'for (#k, #v) in $self.clone() { $f(#k, #v) }',
    }),
    Json: [
      ...during(FLOATS, {
        'to_str(&self) -> String': '::compat::json_with_integers($self:borrowed).to_string()',
        'to_pretty_str(&self) -> String': '::compat::json_with_integers($self:borrowed).pretty().to_string()',
        'as_number(&self) -> Option<f64>': '$self.as_f64()',
        'to_json(&self) -> Json': '$self.clone()',
      }),
      ...during('0.4-0.8', {
        'to_writer(&self, writer: &dyn compat::SharedWriter)':
          '$writer.write_str(&::compat::json_with_integers($self:borrowed).to_string())',
      }),
      ...during(ALWAYS, {
        'to_pretty_str(&self) -> String': '$self.pretty().to_string()',
        'to_writer(&self, writer: &mut W) -> Result<(), compat::IoError>': [
          '$writer.write_str(&$self.to_string())',
          'use: ::compat::Writer',
        ],
        'find | search(&self, key: &str) -> Option<&Json>': '$self.$name($key:str)',
        'as_list | as_array(&self) -> Option<&Vec<Json>>': '$self.as_array()',
        'is_list(&self) -> bool': '$self.is_array()',
        [`as_object(&self) -> Option<&${OBJECT}>`]: UNCHANGED,
        'as_string(&self) -> Option<&str>': UNCHANGED,
        'as_boolean(&self) -> Option<bool>': UNCHANGED,
        'as_f64(&self) -> Option<f64>': UNCHANGED,
        'as_i64(&self) -> Option<i64>': UNCHANGED,
        'as_u64(&self) -> Option<u64>': UNCHANGED,
        'is_object | is_array | is_string | is_number | is_boolean | is_null(&self) -> bool': UNCHANGED,
      }),
    ],
    Self: [
      ...during('2011-0.11', { 'to_json(&self) -> Json': ['::compat::json_with_floats($self.to_json())', TO_JSON] }),
      ...during(ALWAYS, { 'to_json(&self) -> Json': [UNCHANGED, TO_JSON] }),
    ],
  },
};
