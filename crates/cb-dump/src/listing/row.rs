//! A line that may be storage: an address, groups of hex digits, and perhaps their characters.

use super::hex;

pub const WORD_DIGITS: usize = 8;
pub const KEY_DIGITS: usize = 2;
/// Sixteen words, and a storage key on either side.
const MAX_GROUPS: usize = 18;
/// The words in nearly every listing's line.
pub const USUAL_WORDS: usize = 8;

/// Hex digits that stand together. Columns count from the end of the address, so that carriage control and
/// indentation do not matter.
#[derive(Clone, Copy, Default)]
pub struct Group {
    pub column: u16,
    pub digits: u8,
}

/// What follows the groups.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Nothing,
    /// The bytes as characters, opened by `*` or `|`. The width is known if they are closed too.
    Characters {
        column: u16,
        width: Option<usize>,
    },
    Other,
}

pub struct Row<'a> {
    pub address: u64,
    /// Whether the address looks unlike a word of data.
    pub address_is_marked: bool,
    /// The column in the line at which the address ends.
    pub margin: usize,
    after_address: &'a [u8],
    groups: [Group; MAX_GROUPS],
    count: usize,
    pub ending: Ending,
}

/// The address that a line starts with, whether it is marked as one, and the rest of the line.
pub fn address(line: &[u8]) -> Option<(u64, bool, &[u8])> {
    let text = match line {
        [b'0' | b'1' | b'-', b' ', ..] | [b'-', ..] => &line[1..],
        _ => line,
    };
    let text = &text[hex::blanks(text)..];
    // Carriage control runs into the address: 000006F60 is control 0 and address 00006F60.
    let is_controlled = matches!(hex::digits(text), 7 | 9 | 17) && matches!(text[0], b'0' | b'1');
    let text = &text[usize::from(is_controlled)..];
    let (address, length) = hex::number(text)?;
    let rest = &text[length..];
    let punctuated = rest.strip_prefix(b".").or(rest.strip_prefix(b":"));
    let is_address =
        matches!(length, 6 | 8 | 16) || text[..length].contains(&b'_') || (punctuated.is_some() && length >= 4);
    is_address.then_some((address, length == 6 || length == 17 || punctuated.is_some(), punctuated.unwrap_or(rest)))
}

impl<'a> Row<'a> {
    pub fn parse(line: &'a [u8]) -> Option<Self> {
        let (address, address_is_marked, text) = address(line)?;
        let mut row = Self {
            address,
            address_is_marked,
            margin: line.len() - text.len(),
            after_address: text,
            groups: [Group::default(); MAX_GROUPS],
            count: 0,
            ending: Ending::Nothing,
        };
        let mut position = 0;
        while position < text.len() {
            let gap = hex::blanks(&text[position..]);
            position += gap;
            let (rest, column) = (&text[position..], u16::try_from(position).ok()?);
            let digits = hex::digits(rest);
            let is_group = gap > 0
                && matches!(digits, 2 | 4 | 6 | 8)
                && matches!(rest.get(digits), None | Some(b' ' | b'*' | b'|'))
                && row.count < MAX_GROUPS;
            if !is_group {
                row.ending = ending(rest, column);
                break;
            }
            row.groups[row.count] = Group { column, digits: digits as u8 };
            row.count += 1;
            position += digits;
        }
        (row.count > 0).then_some(row)
    }

    pub fn groups(&self) -> &[Group] {
        &self.groups[..self.count]
    }

    pub fn digits(&self, group: Group) -> &'a [u8] {
        &self.after_address[group.column.into()..][..group.digits.into()]
    }

    /// The groups, if they are all words but for a storage key at either end.
    pub fn words(&self) -> Option<&[Group]> {
        let is_key = |group: &Group| usize::from(group.digits) == KEY_DIGITS;
        let mut words = self.groups();
        words = &words[usize::from(words.first().is_some_and(is_key))..];
        words = &words[..words.len() - usize::from(words.last().is_some_and(is_key))];
        (!words.is_empty() && words.iter().all(|word| usize::from(word.digits) == WORD_DIGITS)).then_some(words)
    }

    /// Whether its characters show it to be storage with no slot left blank.
    pub fn is_certainly_whole(&self) -> bool {
        let (Some(words), Ending::Characters { column, width }) = (self.words(), self.ending) else { return false };
        let last = self.groups[self.count - 1];
        let has_no_room = usize::from(self.groups[0].column) <= WORD_DIGITS
            && usize::from(column - last.column) <= usize::from(last.digits) + WORD_DIGITS;
        // Some listings part the characters in the middle.
        let characters_fit = width.is_some_and(|width| matches!(width.checked_sub(4 * words.len()), Some(0 | 1)));
        has_no_room && (words.len() == USUAL_WORDS || (words.len().is_multiple_of(2) && characters_fit))
    }
}

fn ending(text: &[u8], column: u16) -> Ending {
    let [opener @ (b'*' | b'|'), inside @ ..] = text else { return Ending::Other };
    let width = memchr::memrchr(*opener, inside).map(|end| match str::from_utf8(&inside[..end]) {
        Ok(characters) => characters.chars().count(),
        Err(_) => end,
    });
    Ending::Characters { column, width }
}
