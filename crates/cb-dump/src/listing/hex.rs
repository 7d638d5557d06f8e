//! Hex digits.

const NOT_HEX: u8 = 0xFF;

static VALUES: [u8; 256] = {
    let mut values = [NOT_HEX; 256];
    let mut byte = 0;
    while byte < values.len() {
        if let Some(value) = (byte as u8 as char).to_digit(16) {
            values[byte] = value as u8;
        }
        byte += 1;
    }
    values
};

/// How many hex digits `text` starts with.
#[inline]
pub fn digits(text: &[u8]) -> usize {
    text.iter().position(|&byte| VALUES[usize::from(byte)] == NOT_HEX).unwrap_or(text.len())
}

/// How many blanks `text` starts with.
#[inline]
pub fn blanks(text: &[u8]) -> usize {
    text.iter().position(|&byte| byte != b' ').unwrap_or(text.len())
}

pub fn is_bytes(text: &[u8]) -> bool {
    !text.is_empty() && text.len().is_multiple_of(2) && digits(text) == text.len()
}

/// The bytes that pairs of hex digits stand for.
#[inline]
pub fn bytes(digits: &[u8]) -> impl ExactSizeIterator<Item = u8> + DoubleEndedIterator {
    digits.chunks_exact(2).map(|pair| VALUES[usize::from(pair[0])] << 4 | VALUES[usize::from(pair[1])])
}

/// The number that `text` starts with, which may have an underscore between its words, and the length of its text.
#[inline]
pub fn number(text: &[u8]) -> Option<(u64, usize)> {
    let value =
        |digits: &[u8]| digits.iter().fold(0, |value, &digit| value << 4 | u64::from(VALUES[usize::from(digit)]));
    let high = digits(text);
    if (1..=8).contains(&high) && text.get(high) == Some(&b'_') && digits(&text[high + 1..]) == 8 {
        return Some((value(&text[..high]) << 32 | value(&text[high + 1..high + 9]), high + 9));
    }
    (1..=16).contains(&high).then(|| (value(&text[..high]), high))
}

/// Whether four words of hex follow one another anywhere in `text`.
pub fn has_run_of_words(text: &[u8]) -> bool {
    let mut run = 0;
    text.split(u8::is_ascii_whitespace).filter(|token| !token.is_empty()).any(|token| {
        run = if token.len() == 8 && is_bytes(token) { run + 1 } else { 0 };
        run == 4
    })
}
