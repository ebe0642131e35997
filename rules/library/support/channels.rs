use std::any::Any;
use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::AtomicUsize;
use std::sync::mpsc::{channel, Receiver, Sender, TryRecvError};
use std::sync::Mutex;
use std::time::Duration;

/// A channel with the receiving end first.
pub fn stream<T>() -> (Receiver<T>, Sender<T>) {
    let (sender, receiver) = channel();
    (receiver, sender)
}

/// The sender of each open port, by its number.
static OPEN_PORTS: Mutex<BTreeMap<usize, Box<dyn Any + Send>>> = Mutex::new(BTreeMap::new());

struct Mailbox<T> {
    number: usize,
    receiver: Receiver<T>,
    peeked: RefCell<VecDeque<T>>,
}

impl<T> Drop for Mailbox<T> {
    fn drop(&mut self) {
        let sender = OPEN_PORTS.lock().unwrap().remove(&self.number);
        drop(sender);
    }
}

/// Receives what is sent to any of its chans. Clones share the messages.
pub struct Port<T>(Rc<Mailbox<T>>);

impl<T: Send + 'static> Port<T> {
    pub fn new() -> Port<T> {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let number = COUNT.fetch_add(1, SeqCst);
        let (sender, receiver) = channel::<T>();
        OPEN_PORTS.lock().unwrap().insert(number, Box::new(sender));
        Port(Rc::new(Mailbox { number, receiver, peeked: RefCell::default() }))
    }

    pub fn chan(&self) -> Chan<T> {
        Chan { port: self.0.number, message: PhantomData }
    }

    pub fn recv(&self) -> T {
        let mut message = self.0.peeked.borrow_mut().pop_front();
        loop {
            match message {
                Some(message) => return message,
                None => die_with_linked_tasks(),
            }
            message = self.0.receiver.recv_timeout(Duration::from_millis(20)).ok();
        }
    }

    /// Is a message waiting?
    pub fn peek(&self) -> bool {
        let mut peeked = self.0.peeked.borrow_mut();
        peeked.extend(self.0.receiver.try_iter());
        !peeked.is_empty()
    }
}

impl<T> Clone for Port<T> {
    fn clone(&self) -> Port<T> {
        Port(self.0.clone())
    }
}

impl<T> fmt::Debug for Port<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Port({})", self.0.number)
    }
}

/// The address of a port. Messages to a port that is gone are dropped.
pub struct Chan<T> {
    port: usize,
    message: PhantomData<fn(T)>,
}

impl<T: Send + 'static> Chan<T> {
    pub fn send(&self, message: T) {
        let sender = OPEN_PORTS.lock().unwrap().get(&self.port).and_then(|any| any.downcast_ref::<Sender<T>>()).cloned();
        if let Some(sender) = sender {
            sender.send(message).unwrap_or(());
        }
    }
}

impl<T> Clone for Chan<T> {
    fn clone(&self) -> Chan<T> {
        *self
    }
}

impl<T> Copy for Chan<T> {}

impl<T> PartialEq for Chan<T> {
    fn eq(&self, other: &Chan<T>) -> bool {
        self.port == other.port
    }
}

impl<T> fmt::Debug for Chan<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Chan({})", self.port)
    }
}

/// Starts a linked task with a port of its own, and returns a chan to that port.
pub fn spawn_listener<T: Send + 'static>(body: impl FnOnce(Port<T>) + Send + 'static) -> Chan<T> {
    let (sender, receiver) = channel();
    spawn_linked(move || {
        let port = Port::new();
        sender.send(port.chan()).unwrap();
        body(port)
    });
    receiver.recv().unwrap()
}

/// Receives from several channels at once.
pub struct PortSet<T>(RefCell<Vec<Receiver<T>>>);

impl<T> PortSet<T> {
    pub fn new() -> PortSet<T> {
        PortSet(RefCell::default())
    }

    pub fn add(&self, receiver: Receiver<T>) {
        self.0.borrow_mut().push(receiver);
    }

    pub fn chan(&self) -> Sender<T> {
        let (sender, receiver) = channel();
        self.add(receiver);
        sender
    }

    /// Waits for a message. `None` when every sender is gone.
    pub fn try_recv(&self) -> Option<T> {
        let mut receivers = self.0.borrow_mut();
        while !receivers.is_empty() {
            for index in (0..receivers.len()).rev() {
                match receivers[index].try_recv() {
                    Ok(message) => return Some(message),
                    Err(TryRecvError::Disconnected) => drop(receivers.remove(index)),
                    Err(TryRecvError::Empty) => yield_now(),
                }
            }
        }
        None
    }

    pub fn recv(&self) -> T {
        self.try_recv().expect("every sender is gone")
    }
}

/// One end of a two-way channel.
pub struct DuplexStream<T, U> {
    sender: Sender<T>,
    receiver: Receiver<U>,
}

impl<T, U> DuplexStream<T, U> {
    pub fn pair() -> (DuplexStream<T, U>, DuplexStream<U, T>) {
        let (there, back) = (channel(), channel());
        (DuplexStream { sender: there.0, receiver: back.1 }, DuplexStream { sender: back.0, receiver: there.1 })
    }

    pub fn send(&self, message: T) {
        self.try_send(message);
    }

    pub fn try_send(&self, message: T) -> bool {
        self.sender.send(message).is_ok()
    }

    pub fn recv(&self) -> U {
        self.receiver.recv().unwrap()
    }
}
