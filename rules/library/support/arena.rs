/// Allocates values of any type. They live until the program ends.
#[derive(Default)]
pub struct Arena;

impl Arena {
    pub fn alloc<'a, T: 'a>(&'a self, make: impl FnOnce() -> T) -> &'a T {
        Box::leak(Box::new(make()))
    }
}
