//! Finding any of a set of short patterns in a slice, in one pass.

use std::ops::ControlFlow;

use memchr::memmem::Finder;

/// The shortest pattern that is sure to cover a pair of bytes at an even position.
pub const MIN_FOR_SEVERAL: usize = 3;
/// Bytes between branches in the search for several.
const STRIDE: usize = 16;

pub enum Matcher {
    One(Box<Finder<'static>>),
    /// Too many patterns for a vector search, and an automaton steps a byte at a time. Instead, each pair of bytes at
    /// an even position is looked up: it can be the first and second of a pattern, or its second and third.
    Several {
        pairs: Box<[u8; 1 << 16]>,
        sorted: Vec<&'static [u8]>,
    },
}

fn pair(bytes: &[u8]) -> usize {
    u16::from_le_bytes([bytes[0], bytes[1]]).into()
}

impl Matcher {
    /// `sorted` has no repeats. If there are several, none is shorter than [`MIN_FOR_SEVERAL`].
    pub fn new(sorted: Vec<&'static [u8]>) -> Self {
        if let [pattern] = sorted[..] {
            return Self::One(Box::new(Finder::new(pattern)));
        }
        let mut pairs = Box::new([0; 1 << 16]);
        for pattern in &sorted {
            // Each bit stands for some of the bytes that come next to the pair, which rules out most false starts.
            pairs[pair(pattern)] |= 1 << (pattern[2] % 4);
            pairs[pair(&pattern[1..])] |= 0x10 << (pattern[0] % 4);
        }
        Self::Several { pairs, sorted }
    }

    /// Calls `found` with the position and the pattern's index for every match, in order of position.
    pub fn find(&self, bytes: &[u8], found: &mut impl FnMut(usize, usize) -> ControlFlow<()>) -> ControlFlow<()> {
        let (pairs, sorted) = match self {
            Self::Several { pairs, sorted } => (pairs, sorted),
            Self::One(finder) => {
                // Not `find_iter`, which passes over matches that overlap.
                let mut from = 0;
                while let Some(position) = finder.find(&bytes[from..]) {
                    found(from + position, 0)?;
                    from += position + 1;
                }
                return ControlFlow::Continue(());
            }
        };
        let (strides, rest) = bytes.as_chunks::<STRIDE>();
        for (index, stride) in strides.iter().enumerate() {
            if stride.chunks_exact(2).fold(0, |any, two| any | pairs[pair(two)]) != 0 {
                examine(pairs, sorted, bytes, index * STRIDE..(index + 1) * STRIDE, found)?;
            }
        }
        examine(pairs, sorted, bytes, bytes.len() - rest.len()..bytes.len() & !1, found)
    }
}

#[inline(never)]
fn examine(
    pairs: &[u8; 1 << 16],
    sorted: &[&[u8]],
    bytes: &[u8],
    positions: std::ops::Range<usize>,
    found: &mut impl FnMut(usize, usize) -> ControlFlow<()>,
) -> ControlFlow<()> {
    for position in positions.step_by(2) {
        let roles = pairs[pair(&bytes[position..])];
        if roles == 0 {
            continue;
        }
        if position > 0 && roles & 0x10 << (bytes[position - 1] % 4) != 0 {
            confirm(sorted, bytes, position - 1, found)?;
        }
        if bytes.get(position + 2).is_some_and(|next| roles & 1 << (next % 4) != 0) {
            confirm(sorted, bytes, position, found)?;
        }
    }
    ControlFlow::Continue(())
}

fn confirm(
    sorted: &[&[u8]],
    bytes: &[u8],
    start: usize,
    found: &mut impl FnMut(usize, usize) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let head = |bytes: &[u8]| u32::from_be_bytes([0, bytes[0], bytes[1], bytes[2]]);
    let text = &bytes[start..];
    let first = sorted.partition_point(|pattern| head(pattern) < head(text));
    let candidates = sorted.iter().enumerate().skip(first).take_while(|(_, pattern)| head(pattern) == head(text));
    candidates.filter(|(_, pattern)| text.starts_with(pattern)).try_for_each(|(index, _)| found(start, index))
}
