//! Damages sample files, for the tests of every reader. `RHUMB_FUZZ_SECONDS` makes it go on for
//! that long.

use std::time::Instant;

use fastrand::Rng;

const PIECES: [&str; 40] = [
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
];

/// Calls `check` with many damaged copies of the samples. If it panics, the copy is shown.
pub fn fuzz(samples: &[&str], check: impl Fn(&[u8]) -> bool + std::panic::RefUnwindSafe) {
    const ROUNDS: usize = 4_000;
    let seconds = std::env::var("RHUMB_FUZZ_SECONDS").map_or(0, |it| it.parse().unwrap());
    let (start, mut random, mut tally) = (Instant::now(), Rng::with_seed(seconds), [0; 2]);
    while tally[0] + tally[1] < ROUNDS || start.elapsed().as_secs() < seconds {
        let mut bytes = random.choice(samples).unwrap().as_bytes().to_vec();
        for _ in 0..random.usize(1..5) {
            let from = random.usize(..=bytes.len());
            let to = (from + random.usize(..12)).min(bytes.len());
            let other = random.choice(samples).unwrap().as_bytes();
            let (range, new) = match random.u8(..8) {
                0 => (from..to, Vec::new()),
                1 => (from..from, vec![random.u8(..)]),
                2 => (from..from, bytes[from..to].repeat(random.usize(1..4))),
                3 => (
                    from..to,
                    other[random.usize(..other.len())..].iter().copied().take(20).collect(),
                ),
                4 => (from..to, random.choice(PIECES).unwrap().into()),
                _ => (from..from, random.choice(PIECES).unwrap().into()),
            };
            bytes.splice(range, new);
        }
        let is_read = std::panic::catch_unwind(|| check(&bytes));
        tally[usize::from(
            is_read.unwrap_or_else(|_| panic!("on {:?}", String::from_utf8_lossy(&bytes))),
        )] += 1;
    }
    println!("{} refused, {} read", tally[0], tally[1]);
    assert!(tally[0] > 0 && tally[1] > 0, "{tally:?}");
}
