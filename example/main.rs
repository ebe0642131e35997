// A program as it was written in the summer of 2012, for Rust 0.3.
import shapes::{shape, circle, rectangle, area};

mod shapes {
    enum shape {
        circle(float),
        rectangle(float, float)
    }

    fn area(s: shape) -> float {
        alt s {
          circle(radius) { 3.0 * radius * radius } // near enough
          rectangle(width, height) { width * height }
        }
    }
}

fn first_larger(all: ~[shape], limit: float) -> option<uint> {
    for uint::range(0u, all.len()) |i| {
        if area(all[i]) > limit { ret some(i); }
    }
    ret none;
}

fn main() {
    let all = ~[circle(1.0), rectangle(2.0, 4.0)];
    alt first_larger(all, 5.0) {
      some(i) { io::println(#fmt("shape %u of %u is large", i + 1u, all.len())); }
      none { fail "no large shape"; }
    }
}
