//! Finding any of a set of short patterns in a slice, in one pass.

use std::ops::ControlFlow;

use memchr::memmem::Finder;

/// How many of each pattern's first bytes the search for several looks at, and so the least length that it takes.
pub const HEAD: usize = 3;
/// Positions that are sifted together.
const STRIDE: usize = 64;
/// Positions of text between branches.
const GROUP: usize = 16;
const HASH_BITS: u32 = 16;

/// Takes a match's position and its pattern's index.
type Found<'a> = &'a mut dyn FnMut(usize, usize) -> ControlFlow<()>;

pub enum Matcher {
    One(Box<Finder<'static>>),
    Several(Sieve),
}

impl Matcher {
    /// `sorted` has no repeats. If there are several, none is shorter than [`HEAD`].
    pub fn new(sorted: Vec<&'static [u8]>) -> Self {
        match sorted[..] {
            [pattern] => Self::One(Box::new(Finder::new(pattern))),
            _ => Self::Several(Sieve::new(sorted)),
        }
    }

    /// Calls `found` for every match, in order of position.
    pub fn find(&self, bytes: &[u8], found: Found<'_>) -> ControlFlow<()> {
        let finder = match self {
            Self::Several(sieve) => return sift(sieve, bytes, found),
            Self::One(finder) => finder,
        };
        // Not `find_iter`, which passes over matches that overlap.
        let mut from = 0;
        while let Some(position) = finder.find(&bytes[from..]) {
            found(from + position, 0)?;
            from += position + 1;
        }
        ControlFlow::Continue(())
    }
}

/// The catalogue has too many eye-catchers for the usual vector search, and an automaton steps a byte at a time. But
/// they start with EBCDIC letters, so two sieves do: a test of ranges, which the compiler vectorises, passes over all
/// but text, and a hash of the first bytes passes over most text.
pub struct Sieve {
    sorted: Vec<&'static [u8]>,
    /// The least, and the span above it, of the patterns' first bytes and of their low nibbles.
    bytes: (u8, u8),
    nibbles: (u8, u8),
    /// For each hash of a head, one more than the index of the first pattern that has it, at most 255.
    first_by_hash: Box<[u8; 1 << HASH_BITS]>,
}

/// `word` starts with a head, and may hold anything after it.
#[inline]
fn hash(word: [u8; 4]) -> usize {
    (u32::from_le_bytes(word).wrapping_mul(0x3779_B100) >> (32 - HASH_BITS)) as usize
}

fn hash_of_head(bytes: &[u8]) -> usize {
    hash([bytes[0], bytes[1], bytes[2], 0])
}

impl Sieve {
    fn new(sorted: Vec<&'static [u8]>) -> Self {
        let range = |mask: u8| {
            let values = sorted.iter().flat_map(|pattern| &pattern[..HEAD]).map(|byte| byte & mask);
            values.clone().min().zip(values.max()).map_or((0, 0), |(least, most)| (least, most - least))
        };
        let (bytes, nibbles, mut first_by_hash) = (range(0xFF), range(0x0F), Box::new([0; 1 << HASH_BITS]));
        for (index, pattern) in sorted.iter().enumerate().rev() {
            first_by_hash[hash_of_head(pattern)] = u8::try_from(index + 1).unwrap_or(u8::MAX);
        }
        Self { sorted, bytes, nibbles, first_by_hash }
    }

    #[inline(always)]
    fn may_hold_a_head(&self, window: &[u8; STRIDE + HEAD]) -> bool {
        if window[..STRIDE].iter().fold(0, |most: u8, &byte| most.max(byte)) < self.bytes.0 {
            return false;
        }
        // Zero for a byte that lies within both ranges.
        let excess = |byte: u8| {
            byte.wrapping_sub(self.bytes.0).saturating_sub(self.bytes.1)
                | (byte & 0x0F).wrapping_sub(self.nibbles.0).saturating_sub(self.nibbles.1)
        };
        let mut any = false;
        for at in 0..STRIDE {
            any |= excess(window[at]) | excess(window[at + 1]) | excess(window[at + 2]) == 0;
        }
        any
    }

    #[inline(never)]
    fn sift_text(&self, window: &[u8; STRIDE + HEAD], bytes: &[u8], start: usize, found: Found<'_>) -> ControlFlow<()> {
        let first = |at: usize| self.first_by_hash[hash([window[at], window[at + 1], window[at + 2], window[at + 3]])];
        for group in (0..STRIDE).step_by(GROUP).map(|at| at..at + GROUP) {
            if group.clone().fold(0, |any, at| any | first(at)) != 0 {
                group.filter(|&at| first(at) != 0).try_for_each(|at| self.confirm(bytes, start + at, found))?;
            }
        }
        ControlFlow::Continue(())
    }

    #[inline(never)]
    fn confirm(&self, bytes: &[u8], start: usize, found: Found<'_>) -> ControlFlow<()> {
        let text = &bytes[start..];
        let Some(first) = self.first_by_hash[hash_of_head(text)].checked_sub(1) else {
            return ControlFlow::Continue(());
        };
        let head = |bytes: &[u8]| u32::from_be_bytes([0, bytes[0], bytes[1], bytes[2]]);
        let near =
            self.sorted.iter().enumerate().skip(first.into()).take_while(|(_, pattern)| head(pattern) <= head(text));
        near.filter(|(_, pattern)| head(pattern) == head(text) && text.starts_with(pattern))
            .try_for_each(|(index, _)| found(start, index))
    }
}

/// Compiled twice, so that the ranges are tested with AVX2 where the processor has it.
#[multiversion::multiversion(targets("x86_64+avx2"))]
fn sift(sieve: &Sieve, bytes: &[u8], found: Found<'_>) -> ControlFlow<()> {
    let mut start = 0;
    while let Some(window) = bytes[start..].first_chunk::<{ STRIDE + HEAD }>() {
        if sieve.may_hold_a_head(window) {
            sieve.sift_text(window, bytes, start, found)?;
        }
        start += STRIDE;
    }
    (start..bytes.len().saturating_sub(HEAD - 1)).try_for_each(|position| sieve.confirm(bytes, position, found))
}
