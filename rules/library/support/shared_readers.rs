use std::cell::{Cell, RefCell};
use std::convert::TryFrom;
use std::fs;
use std::io::{self, SeekFrom};
use std::path::Path;
use std::rc::Rc;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::AtomicBool;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SeekStyle {
    SeekSet,
    SeekEnd,
    SeekCur,
}

fn seek_target(offset: i64, style: SeekStyle) -> SeekFrom {
    match style {
        SeekStyle::SeekSet => SeekFrom::Start(offset as u64),
        SeekStyle::SeekEnd => SeekFrom::End(offset),
        SeekStyle::SeekCur => SeekFrom::Current(offset),
    }
}

/// A source of bytes that is read through a shared reference. Errors panic.
pub trait SharedReader {
    /// The next byte, or -1 at the end.
    fn read_byte(&self) -> isize;

    /// For a file, this turns true only after a read has met the end.
    fn eof(&self) -> bool;

    fn seek(&self, offset: isize, style: SeekStyle);

    fn tell(&self) -> usize;

    fn unread_byte(&self, _byte: isize) {
        self.seek(-1, SeekStyle::SeekCur)
    }

    fn read(&self, buffer: &mut [u8], count: usize) -> usize {
        let bytes = self.read_bytes(count);
        buffer[..bytes.len()].copy_from_slice(&bytes);
        bytes.len()
    }

    fn read_bytes(&self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.read_byte()).take_while(|&byte| byte >= 0).map(|byte| byte as u8).collect()
    }

    fn read_whole_stream(&self) -> Vec<u8> {
        self.read_bytes(usize::MAX)
    }

    /// The next character, or `char::MAX` at the end.
    fn read_char(&self) -> char {
        let mut bytes = self.read_bytes(1);
        let Some(width) = bytes.first().map(|first| first.leading_ones().max(1)) else { return char::MAX };
        bytes.extend(self.read_bytes(width as usize - 1));
        String::from_utf8(bytes).unwrap().remove(0)
    }

    fn read_chars(&self, count: usize) -> Vec<char> {
        (0..count).map(|_| self.read_char()).take_while(|&ch| ch != char::MAX).collect()
    }

    fn read_until(&self, stop: u8, keep_stop: bool) -> String {
        let mut bytes = Vec::new();
        while let Some(byte) = self.read_bytes(1).pop() {
            bytes.extend(Some(byte).filter(|_| byte != stop || keep_stop));
            if byte == stop {
                break;
            }
        }
        String::from_utf8(bytes).unwrap()
    }

    /// The next line, without its end.
    fn read_line(&self) -> String {
        self.read_until(b'\n', false)
    }

    fn read_c_str(&self) -> String {
        self.read_until(0, false)
    }

    fn read_lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        self.each_line(&mut |line| {
            lines.push(line.to_string());
            true
        });
        lines
    }

    fn each_line(&self, visit: &mut dyn FnMut(&str) -> bool) -> bool {
        while !self.eof() {
            let line = self.read_until(b'\n', true);
            if !line.is_empty() && !visit(line.strip_suffix('\n').unwrap_or(&line)) {
                return false;
            }
        }
        true
    }

    fn each_byte(&self, visit: &mut dyn FnMut(isize) -> bool) -> bool {
        std::iter::repeat_with(|| self.read_byte()).take_while(|&byte| byte >= 0).all(visit)
    }

    fn each_char(&self, visit: &mut dyn FnMut(char) -> bool) -> bool {
        std::iter::repeat_with(|| self.read_char()).take_while(|&ch| ch != char::MAX).all(visit)
    }

    fn read_u8(&self) -> u8 {
        self.read_byte() as u8
    }

    fn read_i8(&self) -> i8 {
        self.read_byte() as i8
    }

    fn read_be_uint_n(&self, size: usize) -> u64 {
        self.read_bytes(size).iter().fold(0, |sum, &byte| sum << 8 | byte as u64)
    }

    fn read_le_uint_n(&self, size: usize) -> u64 {
        self.read_bytes(size).iter().rfold(0, |sum, &byte| sum << 8 | byte as u64)
    }

    fn read_be_u16(&self) -> u16 {
        u16::from_be_bytes(TryFrom::try_from(self.read_bytes(2)).expect("unexpected end of input"))
    }

    fn read_be_u32(&self) -> u32 {
        u32::from_be_bytes(TryFrom::try_from(self.read_bytes(4)).expect("unexpected end of input"))
    }

    fn read_be_u64(&self) -> u64 {
        u64::from_be_bytes(TryFrom::try_from(self.read_bytes(8)).expect("unexpected end of input"))
    }

    fn read_be_i16(&self) -> i16 {
        i16::from_be_bytes(TryFrom::try_from(self.read_bytes(2)).expect("unexpected end of input"))
    }

    fn read_be_i32(&self) -> i32 {
        i32::from_be_bytes(TryFrom::try_from(self.read_bytes(4)).expect("unexpected end of input"))
    }

    fn read_be_i64(&self) -> i64 {
        i64::from_be_bytes(TryFrom::try_from(self.read_bytes(8)).expect("unexpected end of input"))
    }

    fn read_be_f32(&self) -> f32 {
        f32::from_be_bytes(TryFrom::try_from(self.read_bytes(4)).expect("unexpected end of input"))
    }

    fn read_be_f64(&self) -> f64 {
        f64::from_be_bytes(TryFrom::try_from(self.read_bytes(8)).expect("unexpected end of input"))
    }

    fn read_le_u16(&self) -> u16 {
        u16::from_le_bytes(TryFrom::try_from(self.read_bytes(2)).expect("unexpected end of input"))
    }

    fn read_le_u32(&self) -> u32 {
        u32::from_le_bytes(TryFrom::try_from(self.read_bytes(4)).expect("unexpected end of input"))
    }

    fn read_le_u64(&self) -> u64 {
        u64::from_le_bytes(TryFrom::try_from(self.read_bytes(8)).expect("unexpected end of input"))
    }

    fn read_le_i16(&self) -> i16 {
        i16::from_le_bytes(TryFrom::try_from(self.read_bytes(2)).expect("unexpected end of input"))
    }

    fn read_le_i32(&self) -> i32 {
        i32::from_le_bytes(TryFrom::try_from(self.read_bytes(4)).expect("unexpected end of input"))
    }

    fn read_le_i64(&self) -> i64 {
        i64::from_le_bytes(TryFrom::try_from(self.read_bytes(8)).expect("unexpected end of input"))
    }

    fn read_le_f32(&self) -> f32 {
        f32::from_le_bytes(TryFrom::try_from(self.read_bytes(4)).expect("unexpected end of input"))
    }

    fn read_le_f64(&self) -> f64 {
        f64::from_le_bytes(TryFrom::try_from(self.read_bytes(8)).expect("unexpected end of input"))
    }
}

impl<R: SharedReader + ?Sized> SharedReader for Rc<R> {
    fn read_byte(&self) -> isize {
        (**self).read_byte()
    }

    fn eof(&self) -> bool {
        (**self).eof()
    }

    fn seek(&self, offset: isize, style: SeekStyle) {
        (**self).seek(offset, style)
    }

    fn tell(&self) -> usize {
        (**self).tell()
    }
}

fn next_byte(source: &mut dyn io::Read) -> isize {
    let mut byte = [0];
    if source.read(&mut byte).unwrap() == 0 { -1 } else { byte[0] as isize }
}

struct SeekableReader<R> {
    source: RefCell<R>,
    has_met_end: Cell<bool>,
    /// Set for bytes in memory, whose end shows before a read meets it.
    length: Option<usize>,
}

impl<R: io::Read + io::Seek> SharedReader for SeekableReader<R> {
    fn read_byte(&self) -> isize {
        let byte = next_byte(&mut *self.source.borrow_mut());
        self.has_met_end.set(byte < 0);
        byte
    }

    fn eof(&self) -> bool {
        self.length.map_or(self.has_met_end.get(), |length| self.tell() >= length)
    }

    fn seek(&self, offset: isize, style: SeekStyle) {
        self.source.borrow_mut().seek(seek_target(offset as i64, style)).unwrap();
        self.has_met_end.set(false);
    }

    fn tell(&self) -> usize {
        self.source.borrow_mut().stream_position().unwrap() as usize
    }
}

pub fn bytes_reader(bytes: &[u8]) -> Rc<dyn SharedReader> {
    let source = RefCell::new(io::Cursor::new(bytes.to_vec()));
    Rc::new(SeekableReader { source, has_met_end: Cell::new(false), length: Some(bytes.len()) })
}

pub fn file_reader(path: impl AsRef<Path>) -> Result<Rc<dyn SharedReader>, String> {
    let file = fs::File::open(&path).map_err(|_| format!("error opening {}", path.as_ref().display()))?;
    let source = RefCell::new(io::BufReader::new(file));
    Ok(Rc::new(SeekableReader { source, has_met_end: Cell::new(false), length: None }))
}

struct SharedStdin;

static STDIN_HAS_ENDED: AtomicBool = AtomicBool::new(false);

impl SharedReader for SharedStdin {
    fn read_byte(&self) -> isize {
        let byte = next_byte(&mut io::stdin());
        STDIN_HAS_ENDED.store(byte < 0, SeqCst);
        byte
    }

    fn eof(&self) -> bool {
        STDIN_HAS_ENDED.load(SeqCst)
    }

    fn seek(&self, _offset: isize, _style: SeekStyle) {
        panic!("standard input cannot seek")
    }

    fn tell(&self) -> usize {
        panic!("standard input has no position")
    }
}

pub fn shared_stdin() -> Rc<dyn SharedReader> {
    Rc::new(SharedStdin)
}
