import type { LibraryTable } from '../../../src/rule-api/index.js';
import { ALWAYS, UNCHANGED, during } from '../rows.js';

const CRATE = '::rustc_serialize';
const [TO_BASE64, FROM_BASE64] = [`use: ${CRATE}::base64::ToBase64`, `use: ${CRATE}::base64::FromBase64`];
const [TO_HEX, FROM_HEX] = [`use: ${CRATE}::hex::ToHex`, `use: ${CRATE}::hex::FromHex`];
const AS_TEXT = 'map_err(|error| error.to_string())';

const TRAITS = ['Encodable', 'Decodable', 'base64::ToBase64', 'base64::FromBase64', 'hex::ToHex', 'hex::FromHex'];

/** Base64, hexadecimal, and the names of the serialization traits. The `serialize-` rules adapt their impls. */
export const encodings: LibraryTable = {
  types: [
    ...TRAITS.map((type) => ({ type, releases: ALWAYS, isTrait: true, translation: [`${CRATE}::${type}`] }) as const),
    ...['Encoder', 'Decoder'].map(
      (type) => ({ type, releases: ALWAYS, isTrait: true, translation: [`${CRATE}::${type}`] }) as const,
    ),
    { type: 'base64::Config', releases: ALWAYS, copy: 'always', translation: [`${CRATE}::base64::Config`] },
  ],
  functions: during(ALWAYS, {
    'base64::STANDARD: base64::Config': `${CRATE}::base64::STANDARD`,
    'base64::URL_SAFE: base64::Config': `${CRATE}::base64::URL_SAFE`,
    'base64::MIME: base64::Config': `${CRATE}::base64::MIME`,
    'Decodable::decode(decoder: _) -> _': `${CRATE}::Decodable::decode`,
  }),
  methods: {
    str: [
      ...during('2011-0.7', {
        'to_base64(&self) -> String': [`$self.as_bytes().to_base64(${CRATE}::base64::STANDARD)`, TO_BASE64],
        'from_base64(&self) -> String': ['String::from_utf8($self.from_base64().unwrap()).unwrap()', FROM_BASE64],
      }),
      ...during('0.8-0.9', {
        'from_base64(&self) -> Result<Vec<u8>, String>': [`$self.from_base64().${AS_TEXT}`, FROM_BASE64],
        'from_hex(&self) -> Result<Vec<u8>, String>': [`$self.from_hex().${AS_TEXT}`, FROM_HEX],
      }),
      ...during(ALWAYS, {
        'to_base64(&self, config: base64::Config) -> String': ['$self.as_bytes().to_base64($config)', TO_BASE64],
        'from_base64(&self) -> Result<Vec<u8>, _>': [UNCHANGED, FROM_BASE64],
        'to_hex(&self) -> String': ['$self.as_bytes().to_hex()', TO_HEX],
        'from_hex(&self) -> Result<Vec<u8>, _>': [UNCHANGED, FROM_HEX],
      }),
    ],
    '[T]': [
      ...during('2011-0.7', {
        'to_base64(&self) -> String': [`$self.to_base64(${CRATE}::base64::STANDARD)`, TO_BASE64],
        'from_base64(&self) -> Vec<u8>': ['$self.from_base64().unwrap()', FROM_BASE64],
      }),
      ...during(ALWAYS, {
        'to_base64(&self, config: base64::Config) -> String': [UNCHANGED, TO_BASE64],
        'from_base64(&self) -> Result<Vec<u8>, _>': [UNCHANGED, FROM_BASE64],
        'to_hex(&self) -> String': [UNCHANGED, TO_HEX],
      }),
    ],
  },
};
