use std::any::Any;
use std::cell::RefCell;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicI32};
use std::sync::mpsc::{channel, Receiver, Sender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::{fmt, io, process};

/// Tasks that fail together. A group also fails when its supervisor does.
#[derive(Default)]
struct TaskGroup {
    failed: AtomicBool,
    supervisor: Option<Arc<TaskGroup>>,
}

impl TaskGroup {
    fn current() -> Arc<TaskGroup> {
        TASK_GROUP.with(|group| group.borrow().clone())
    }

    fn supervised() -> Arc<TaskGroup> {
        Arc::new(TaskGroup { failed: AtomicBool::new(false), supervisor: Some(TaskGroup::current()) })
    }

    fn has_failed(&self) -> bool {
        self.failed.load(SeqCst) || self.supervisor.as_ref().map_or(false, |group| group.has_failed())
    }
}

thread_local!(static TASK_GROUP: RefCell<Arc<TaskGroup>> = RefCell::default());

static RUNNING_TASKS: Mutex<Vec<JoinHandle<()>>> = Mutex::new(Vec::new());

static EXIT_STATUS: AtomicI32 = AtomicI32::new(0);

/// A thread cannot be killed from outside, so a task checks its links wherever it would have been descheduled.
fn die_with_linked_tasks() {
    if !thread::panicking() && TaskGroup::current().has_failed() {
        panic!("a linked task failed");
    }
}

fn start_task(builder: thread::Builder, group: Arc<TaskGroup>, body: impl FnOnce() + Send + 'static) {
    let run = move || {
        TASK_GROUP.with(|current| current.replace(group));
        if catch_unwind(AssertUnwindSafe(body)).is_err() {
            TaskGroup::current().failed.store(true, SeqCst);
        }
    };
    let task = builder.spawn(run).expect("cannot start a thread");
    let mut running = RUNNING_TASKS.lock().unwrap();
    if running.len() == running.capacity() {
        running.retain(|task| !task.is_finished());
    }
    running.push(task);
}

/// Starts a thread that `main` waits for.
pub fn spawn(body: impl FnOnce() + Send + 'static) {
    start_task(thread::Builder::new(), Arc::default(), body)
}

/// Like `spawn`, but if either task fails, so does the other.
pub fn spawn_linked(body: impl FnOnce() + Send + 'static) {
    start_task(thread::Builder::new(), TaskGroup::current(), body)
}

/// Like `spawn`, but the new task fails if this one does.
pub fn spawn_supervised(body: impl FnOnce() + Send + 'static) {
    start_task(thread::Builder::new(), TaskGroup::supervised(), body)
}

/// Runs `body` as a task of its own and waits for it. The result is `Err` if the task fails.
pub fn try_task<T: Send + 'static>(body: impl FnOnce() -> T + Send + 'static) -> Result<T, ()> {
    let (sender, receiver) = channel();
    let group = TaskGroup::supervised();
    start_task(thread::Builder::new(), group.clone(), move || sender.send(body()).unwrap_or(()));
    receiver.recv().ok().filter(|_| !group.has_failed()).ok_or(())
}

/// Lets other tasks run, and fails if a linked one has.
pub fn yield_now() {
    thread::yield_now();
    die_with_linked_tasks();
}

/// From now on, a failure of this task does not reach its parent.
pub fn unsupervise() {
    let group = TaskGroup::supervised();
    TASK_GROUP.with(|current| current.replace(group));
}

/// The status that the process exits with when `main` ends.
pub fn set_exit_status(status: isize) {
    EXIT_STATUS.store(status as i32, SeqCst);
}

/// Held by `main`. When it is dropped, it waits for every task and applies the exit status.
pub struct MainTask;

impl Drop for MainTask {
    fn drop(&mut self) {
        if thread::panicking() {
            return;
        }
        loop {
            die_with_linked_tasks();
            let next = RUNNING_TASKS.lock().unwrap().pop();
            let Some(task) = next else { break };
            while !task.is_finished() {
                die_with_linked_tasks();
                thread::sleep(std::time::Duration::from_millis(1));
            }
        }
        let status = EXIT_STATUS.load(SeqCst);
        if status != 0 {
            io::Write::flush(&mut io::stdout()).unwrap_or(());
            process::exit(status);
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TaskResult {
    Success,
    Failure,
}

/// A task that is yet to be started.
#[derive(Clone)]
pub struct TaskBuilder {
    name: Option<String>,
    stack_size: Option<usize>,
    group: Arc<TaskGroup>,
    watchers: Vec<Sender<TaskResult>>,
}

impl TaskBuilder {
    pub fn new() -> TaskBuilder {
        TaskBuilder { name: None, stack_size: None, group: Arc::default(), watchers: Vec::new() }
    }

    pub fn new_linked() -> TaskBuilder {
        TaskBuilder { group: TaskGroup::current(), ..TaskBuilder::new() }
    }

    pub fn unlinked(&mut self) -> TaskBuilder {
        self.group = Arc::default();
        self.clone()
    }

    pub fn supervised(&mut self) -> TaskBuilder {
        self.group = TaskGroup::supervised();
        self.clone()
    }

    pub fn named(&mut self, name: impl fmt::Display) -> TaskBuilder {
        self.name = Some(name.to_string());
        self.clone()
    }

    /// Tells how the task ended, once it has.
    pub fn future_result(&mut self) -> Receiver<TaskResult> {
        let (sender, receiver) = channel();
        self.watchers.push(sender);
        receiver
    }

    pub fn with_future_result(&mut self, take: impl FnOnce(Receiver<TaskResult>)) -> TaskBuilder {
        take(self.future_result());
        self.clone()
    }

    /// Like `future_result`, for the releases that reported a `Result`.
    pub fn future_outcome(&mut self) -> Receiver<Result<(), ()>> {
        let (result, (sender, receiver)) = (self.future_result(), channel());
        thread::spawn(move || sender.send(if result.recv() == Ok(TaskResult::Success) { Ok(()) } else { Err(()) }));
        receiver
    }

    pub fn stack_size(&mut self, bytes: usize) -> TaskBuilder {
        self.stack_size = Some(bytes);
        self.clone()
    }

    fn thread_builder(&self) -> thread::Builder {
        let named = self.name.iter().cloned().fold(thread::Builder::new(), thread::Builder::name);
        self.stack_size.into_iter().fold(named, thread::Builder::stack_size)
    }

    /// The future holds the task's result, or what it panicked with.
    pub fn try_spawn<T: Send + 'static>(&self, body: impl FnOnce() -> T + Send + 'static) -> Future<thread::Result<T>> {
        let task = self.thread_builder().spawn(body).expect("cannot start a thread");
        Future::from_fn(move || task.join())
    }

    pub fn spawn(&self, body: impl FnOnce() + Send + 'static) {
        let watchers = self.watchers.clone();
        start_task(self.thread_builder(), self.group.clone(), move || {
            let outcome: Result<(), Box<dyn Any + Send>> = catch_unwind(AssertUnwindSafe(body));
            let result = if outcome.is_ok() { TaskResult::Success } else { TaskResult::Failure };
            for watcher in watchers {
                watcher.send(result).unwrap_or(());
            }
            outcome.unwrap_or_else(|cause| resume_unwind(cause))
        })
    }
}

/// Starts a linked task. The future holds how it ended.
pub fn spawn_joinable(body: impl FnOnce() + Send + 'static) -> Future<TaskResult> {
    let mut builder = TaskBuilder::new_linked();
    let result = builder.future_result();
    builder.spawn(body);
    Future::from_receiver(result)
}

/// A value that is computed, or waited for, when it is first needed.
pub struct Future<T> {
    pending: RefCell<Option<Box<dyn FnOnce() -> T>>>,
    value: std::cell::OnceCell<T>,
}

impl<T: 'static> Future<T> {
    pub fn from_fn(compute: impl FnOnce() -> T + 'static) -> Future<T> {
        Future { pending: RefCell::new(Some(Box::new(compute))), value: Default::default() }
    }

    pub fn from_value(value: T) -> Future<T> {
        Future::from_fn(move || value)
    }

    pub fn from_receiver(receiver: Receiver<T>) -> Future<T> {
        Future::from_fn(move || receiver.recv().unwrap())
    }

    pub fn spawn(compute: impl FnOnce() -> T + Send + 'static) -> Future<T> where T: Send {
        let (sender, receiver) = channel();
        spawn(move || sender.send(compute()).unwrap_or(()));
        Future::from_receiver(receiver)
    }

    pub fn get_ref(&self) -> &T {
        self.value.get_or_init(|| self.pending.take().expect("a future that needs itself")())
    }

    pub fn get(&self) -> T where T: Clone {
        self.get_ref().clone()
    }

    pub fn into_inner(self) -> T {
        self.get_ref();
        self.value.into_inner().unwrap()
    }
}

impl<T> fmt::Debug for Future<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Future")
    }
}

/// A thread that is joined when this is dropped.
pub struct JoinGuard<T>(Option<JoinHandle<T>>);

impl<T: Send + 'static> JoinGuard<T> {
    pub fn spawn(body: impl FnOnce() -> T + Send + 'static) -> JoinGuard<T> {
        JoinGuard(Some(thread::spawn(body)))
    }

    pub fn join(mut self) -> Result<T, Box<dyn Any + Send>> {
        self.0.take().unwrap().join()
    }

    pub fn detach(mut self) {
        self.0.take();
    }
}

impl<T> Drop for JoinGuard<T> {
    fn drop(&mut self) {
        drop(self.0.take().map(|thread| thread.join()));
    }
}
