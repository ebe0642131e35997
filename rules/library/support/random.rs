use rand::distributions::range::SampleRange;
use rand::{IsaacRng, Rand, Rng, SeedableRng};
use std::cell::{RefCell, RefMut};
use std::rc::Rc;

pub fn seeded_isaac(seed: &[u8]) -> IsaacRng {
    let words: Vec<u32> = seed.chunks(4).map(|bytes| bytes.iter().rev().fold(0, |word, &byte| word << 8 | byte as u32)).collect();
    SeedableRng::from_seed(&words[..])
}

/// A generator whose clones draw from one sequence.
#[derive(Clone)]
pub struct SharedRng(Rc<RefCell<IsaacRng>>);

impl SharedRng {
    pub fn new() -> SharedRng {
        SharedRng(Rc::new(RefCell::new(::rand::random())))
    }

    pub fn seeded(seed: &[u8]) -> SharedRng {
        SharedRng(Rc::new(RefCell::new(seeded_isaac(seed))))
    }

    pub fn from_words(seed: &[u32]) -> SharedRng {
        SharedRng(Rc::new(RefCell::new(SeedableRng::from_seed(seed))))
    }

    fn open(&self) -> RefMut<'_, impl Rng> {
        self.0.borrow_mut()
    }

    pub fn gen<T: Rand>(&self) -> T {
        self.open().gen()
    }

    pub fn gen_range<T: PartialOrd + SampleRange>(&self, low: T, high: T) -> T {
        self.open().gen_range(low, high)
    }

    pub fn gen_str(&self, length: usize) -> String {
        self.open().gen_ascii_chars().take(length).collect()
    }

    pub fn gen_bytes(&self, length: usize) -> Vec<u8> {
        self.open().gen_iter().take(length).collect()
    }

    pub fn gen_char_from(&self, chars: &str) -> char {
        self.choose(&chars.chars().collect::<Vec<_>>())
    }

    /// True one time in `n`.
    pub fn gen_weighted_bool(&self, n: usize) -> bool {
        n == 0 || self.gen_range(0, n) == 0
    }

    pub fn choose<T: Clone>(&self, items: &[T]) -> T {
        self.choose_option(items).expect("nothing to choose from")
    }

    pub fn choose_option<T: Clone>(&self, items: &[T]) -> Option<T> {
        self.open().choose(items).cloned()
    }

    pub fn shuffle<T: Clone>(&self, items: &[T]) -> Vec<T> {
        let mut shuffled = items.to_vec();
        self.shuffle_mut(&mut shuffled);
        shuffled
    }

    pub fn shuffle_mut<T>(&self, items: &mut [T]) {
        self.open().shuffle(items)
    }
}
