use rustc_serialize::json::{ErrorCode, Json, ParserError};
use std::fmt;

/// The same value with every number as `F64`.
pub fn json_with_floats(value: Json) -> Json {
    match value {
        Json::I64(n) => Json::F64(n as f64),
        Json::U64(n) => Json::F64(n as f64),
        Json::Array(items) => Json::Array(items.into_iter().map(json_with_floats).collect()),
        Json::Object(map) => Json::Object(map.into_iter().map(|(key, item)| (key, json_with_floats(item))).collect()),
        other => other,
    }
}

/// The same value with every whole number as `I64`, which is printed without a point.
pub fn json_with_integers(value: &Json) -> Json {
    match *value {
        Json::F64(n) if n.fract() == 0.0 && n.abs() < i64::MAX as f64 => Json::I64(n as i64),
        Json::Array(ref items) => Json::Array(items.iter().map(json_with_integers).collect()),
        Json::Object(ref map) => Json::Object(map.iter().map(|(key, item)| (key.clone(), json_with_integers(item))).collect()),
        ref other => other.clone(),
    }
}

pub fn read_json<R: Reader + ?Sized>(reader: &mut R) -> Result<Json, ParserError> {
    let bytes = reader.read_to_end().map_err(|_| ParserError::SyntaxError(ErrorCode::EOFWhileParsingValue, 0, 0))?;
    Json::from_reader(&mut &bytes[..])
}

/// Lets a JSON encoder write to a `Writer`.
pub struct TextWriter<W>(pub W);

impl<W: Writer> fmt::Write for TextWriter<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.write(text.as_bytes()).map_err(|_| fmt::Error)
    }
}

/// Lets a JSON encoder write to a `SharedWriter`.
pub struct SharedTextWriter<W>(pub W);

impl<W: SharedWriter> fmt::Write for SharedTextWriter<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.write(text.as_bytes());
        Ok(())
    }
}
