//! Hex digits with no addresses, as people paste them.

use super::{hex, lines};
use crate::OpenError;

/// Reads groups of digits, bare or as `0x..`, `\x..` or `X'..'`, parted by blanks or punctuation. `#` starts a comment.
///
/// Unless the format was `asked_for`, text that does not even start as hex is unrecognised, not faulty.
pub fn read(text: &[u8], asked_for: bool) -> Result<Vec<u8>, OpenError> {
    const UNRECOGNISED: OpenError = OpenError::Unrecognised("it is text, but no line of it is storage");
    let mut bytes = Vec::new();
    for (number, line) in lines::numbered(text) {
        let line = lines::columns(line).to_ascii_lowercase();
        let data = line.split(|&byte| byte == b'#').next().unwrap_or_default();
        let has_started = !bytes.is_empty();
        for token in data.split(|byte| b" ,;:-_\"\\[]{}".contains(byte)).filter(|token| !token.is_empty()) {
            let digits = match token {
                [b'0', b'x', digits @ ..] | [b'x', b'\'', digits @ .., b'\''] | [b'x', digits @ ..] => digits,
                _ => token,
            };
            let problem = match (hex::digits(digits) == digits.len(), digits.len() % 2) {
                (true, 0) => {
                    bytes.extend(hex::bytes(digits));
                    continue;
                }
                (true, _) => "a group has an odd number of hex digits",
                (false, _) if has_started || asked_for => "there is a character that is not a hex digit",
                (false, _) => return Err(UNRECOGNISED),
            };
            return Err(OpenError::BadLine { line: number, problem });
        }
    }
    if bytes.is_empty() { Err(UNRECOGNISED) } else { Ok(bytes) }
}
