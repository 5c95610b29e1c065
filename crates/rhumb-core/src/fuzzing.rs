//! Damages sample files, for the tests of every reader. `RHUMB_FUZZ_SECONDS` makes it go on for
//! that long.

use std::time::Instant;

use fastrand::Rng;

/// Text that means something to a reader, or that readers tend to get wrong.
const PIECES: [&str; 45] = [
    "\"",
    "“",
    "”",
    ",",
    ";",
    "\t",
    "\n",
    "\r",
    "\r\n",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "|",
    "#",
    ".",
    "-",
    "−",
    "°",
    "π",
    "'",
    "=",
    "*",
    "0",
    "1e308",
    "1e-300",
    "99999999999999999999",
    "NaN",
    " or ",
    "origin",
    "\u{feff}",
    "\u{200b}",
    "\u{301}",
    "\u{a0}",
    "東",
    "\u{85}",
    " ",
    ": ",
    " dist:",
    "..",
    "±",
    " km",
    "½",
];

/// Calls `check` with many damaged copies of the samples. It says whether the copy was read, and
/// both answers must occur. If it panics, the copy is shown.
pub fn fuzz(samples: &[&str], check: impl Fn(&[u8]) -> bool + std::panic::RefUnwindSafe) {
    const ROUNDS: usize = 4_000;
    let seconds = std::env::var("RHUMB_FUZZ_SECONDS").map_or(0, |value| value.parse().unwrap());
    let start = Instant::now();
    let mut random = Rng::with_seed(seconds);
    let mut read = 0;
    let mut refused = 0;
    while read + refused < ROUNDS || start.elapsed().as_secs() < seconds {
        let mut bytes = random.choice(samples).unwrap().as_bytes().to_vec();
        for _ in 0..random.usize(1..5) {
            mutate(&mut bytes, samples, &mut random);
        }
        match std::panic::catch_unwind(|| check(&bytes)) {
            Ok(true) => read += 1,
            Ok(false) => refused += 1,
            Err(_) => panic!("on {:?}", String::from_utf8_lossy(&bytes)),
        }
    }
    println!("{refused} refused, {read} read");
    assert!(refused > 0 && read > 0, "{refused} refused, {read} read");
}

/// Deletes, inserts, repeats or replaces a few bytes.
fn mutate(bytes: &mut Vec<u8>, samples: &[&str], random: &mut Rng) {
    let from = random.usize(..=bytes.len());
    let to = (from + random.usize(..12)).min(bytes.len());
    let other = random.choice(samples).unwrap().as_bytes();
    let (range, new) = match random.u8(..8) {
        0 => (from..to, Vec::new()),
        1 => (from..from, vec![random.u8(..)]),
        2 => (from..from, bytes[from..to].repeat(random.usize(1..4))),
        3 => (from..to, other[random.usize(..other.len())..].iter().copied().take(20).collect()),
        4 => (from..to, random.choice(PIECES).unwrap().into()),
        _ => (from..from, random.choice(PIECES).unwrap().into()),
    };
    bytes.splice(range, new);
}
