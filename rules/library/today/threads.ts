import type { LibraryTable } from '../../../src/rule-api/index.js';

export const threads: LibraryTable = {
  types: [
    { type: 'Sender<T>', path: '::std::sync::mpsc::Sender', clone: 'always' },
    { type: 'SyncSender<T>', path: '::std::sync::mpsc::SyncSender', clone: 'always' },
    { type: 'Receiver<T>', path: '::std::sync::mpsc::Receiver', clone: 'never', item: 'T' },
    { type: 'JoinHandle<T>', path: '::std::thread::JoinHandle', clone: 'never' },
    { type: 'thread::Builder', path: '::std::thread::Builder', clone: 'never' },
    { type: 'Mutex<T>', path: '::std::sync::Mutex', clone: 'never' },
    { type: 'RwLock<T>', path: '::std::sync::RwLock', clone: 'never' },
    { type: 'MutexGuard<T>', path: '::std::sync::MutexGuard', deref: 'T', clone: 'never' },
    { type: 'Duration', path: '::std::time::Duration', copy: 'always' },
    { type: 'Instant', path: '::std::time::Instant', copy: 'always' },
  ],
  functions: [
    'mpsc::channel<T>() -> (Sender<T>, Receiver<T>)',
    'mpsc::sync_channel<T>(usize) -> (SyncSender<T>, Receiver<T>)',
    'thread::spawn(proc() -> T) -> JoinHandle<T>',
    'thread::yield_now()',
    'thread::panicking() -> bool',
    'thread::sleep(Duration)',
  ],
  methods: {
    'Sender<T> | SyncSender<T>': ['send(&self, T) -> Result<(), _>'],
    'Receiver<T>': ['recv | try_recv(&self) -> Result<T, _>', 'iter | try_iter(&self) -> Iterator<T>'],
    'JoinHandle<T>': ['join(self) -> Result<T, Box<dyn Any>>'],
    'thread::Builder': [
      'new() -> Self',
      'name(self, String) -> Self',
      'stack_size(self, usize) -> Self',
      'spawn(self, proc() -> T) -> Result<JoinHandle<T>, io::Error>',
    ],
    'Mutex<T> | RwLock<T>': ['new(T) -> Self', 'lock | read | write(&self) -> Result<MutexGuard<T>, _>'],
    Duration: [
      'from_secs | from_millis | from_micros | from_nanos(u64) -> Self',
      'as_secs(&self) -> u64',
      'as_millis | as_micros | as_nanos(&self) -> u128',
      'as_secs_f64(&self) -> f64',
    ],
    Instant: ['now() -> Self', 'elapsed(&self) -> Duration'],
  },
};
