//! Lines that stand for storage which is the same as the line above.

use memchr::memmem;

use super::hex;

pub enum Repeat {
    /// `LINE a` and `LINES a-b`: through the line that starts at `last`.
    Lines {
        first: u64,
        last: u64,
    },
    /// `a TO b SUPPRESSED LINE(S)`: up to `end`. Systems differ on whether the line at `end` is one of them.
    UpTo {
        first: u64,
        end: u64,
    },
    /// IPCS's `a.:b.`: through the byte at `last`.
    Bytes {
        first: u64,
        last: u64,
    },
    /// IPCS's `a.:b. All bytes contain X'00'`.
    Fill {
        first: u64,
        last: u64,
        byte: u8,
    },
    Unreadable,
}

/// `line` is in upper case, with single blanks.
pub fn parse(line: &[u8]) -> Option<Repeat> {
    const FILL: &[u8] = b"ALL BYTES CONTAIN X'";
    if let Some(start) = memmem::find(line, FILL) {
        let byte = line.get(start + FILL.len()..start + FILL.len() + 2).filter(|digits| hex::is_bytes(digits));
        let fill = byte.and_then(|digits| hex::bytes(digits).next()).zip(byte_range(line));
        return Some(fill.map_or(Repeat::Unreadable, |(byte, (first, last))| Repeat::Fill { first, last, byte }));
    }
    let head = &line[..memmem::find(line, b"SAME AS ABOVE")?];
    let after = |word: &[u8]| memmem::find(head, word).map(|start| &head[start + word.len()..]);
    let repeat = if let Some(end) = after(b" TO ") {
        let first = super::row::address(head).map(|(first, ..)| first);
        first.zip(hex::number(end)).map(|(first, (end, _))| Repeat::UpTo { first, end })
    } else if let Some(range) = after(b"LINES ").or(after(b"LINE ")) {
        hex::number(range).and_then(|(first, length)| match range[length..].trim_ascii() {
            [] => Some(Repeat::Lines { first, last: first }),
            [b'-', last @ ..] => hex::number(last.trim_ascii()).map(|(last, _)| Repeat::Lines { first, last }),
            _ => None,
        })
    } else {
        byte_range(head).map(|(first, last)| Repeat::Bytes { first, last })
    };
    Some(repeat.unwrap_or(Repeat::Unreadable))
}

fn byte_range(text: &[u8]) -> Option<(u64, u64)> {
    let (first, _, rest) = super::row::address(text)?;
    Some((first, hex::number(rest.strip_prefix(b":")?)?.0))
}
