//! Addresses as people type them.

/// Text that is not an address.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not an address; give up to 16 hex digits, as in 7F8090, 0x7F8090, X'7F8090' or 00000000_007F8090")]
pub struct AddressError(String);

/// Reads a hex address: `7F8090`, `0x7F8090`, `X'7F8090'`, `00000000_007F8090`, or `7F8090.` as in IPCS.
///
/// ```
/// assert_eq!(cb_dump::parse_address("X'7F8090'"), Ok(0x7F8090));
/// ```
///
/// # Errors
///
/// [`AddressError`] for anything else.
pub fn parse_address(text: &str) -> Result<u64, AddressError> {
    let lower = text.trim().to_ascii_lowercase();
    let quoted = lower.strip_prefix("x'").and_then(|rest| rest.strip_suffix('\''));
    // A shell takes the quotes off X'7F8090'.
    let digits = quoted.or(lower.strip_prefix("0x")).or(lower.strip_prefix('x')).or(lower.strip_suffix('.'));
    let digits = digits.unwrap_or(&lower);
    let well_formed = digits.split('_').all(|part| !part.is_empty() && part.bytes().all(|b| b.is_ascii_hexdigit()));
    let address = u64::from_str_radix(&digits.replace('_', ""), 16).ok().filter(|_| well_formed);
    address.ok_or_else(|| AddressError(text.into()))
}
