//! The output of `xxd` and `hexdump -C`, whose lines start with an offset in the file.

use super::collector::Collector;
use super::{hex, lines};
use crate::{DumpFile, Format, OpenError, SpaceId};

/// How many lines may come before the first of the dump: a shell's prompt, say.
const LEADING_LINES: usize = 8;

struct Line<'a> {
    offset: u64,
    groups: Vec<&'a [u8]>,
    characters: &'a [u8],
}

impl<'a> Line<'a> {
    fn parse(line: &'a [u8]) -> Option<Self> {
        let line = line.trim_ascii_start();
        let (offset, length) = hex::number(line).filter(|&(_, length)| length >= 7)?;
        let (data, characters) = match &line[length..] {
            // xxd parts its groups with one blank, and its characters with two.
            [b':', b' ', rest @ ..] => rest.split_at(memchr::memmem::find(rest, b"  ").unwrap_or(rest.len())),
            [b' ', b' ', rest @ ..] if hex::digits(rest) == 2 => rest.split_at(memchr::memchr(b'|', rest)?),
            _ => return None,
        };
        let groups: Vec<&[u8]> = data.split(|&byte| byte == b' ').filter(|group| !group.is_empty()).collect();
        let is_xxd = line[length] == b':';
        let is_whole = |group: &&[u8]| hex::is_bytes(group) && (is_xxd || group.len() == 2);
        (!groups.is_empty() && groups.iter().all(is_whole)).then_some(Self { offset, groups, characters })
    }

    /// A listing may have a colon after its address too, but then more words, or characters between marks.
    fn is_of_a_listing(&self) -> bool {
        let characters = self.characters.trim_ascii();
        let is_marked = matches!(characters, [b'*', .., b'*'] | [b'|', .., b'|']) && characters.len() > 16;
        self.groups[0].len() == 8 && (is_marked || hex::has_run_of_words(characters))
    }

    fn bytes(&self) -> Vec<u8> {
        self.groups.iter().flat_map(|group| hex::bytes(group)).collect()
    }

    /// Whether the characters show that each group's bytes are reversed, as by `xxd -e`.
    fn is_little_endian(&self) -> bool {
        let shown = |byte: u8| if byte == b' ' || byte.is_ascii_graphic() { byte } else { b'.' };
        let matches = |bytes: Vec<u8>| {
            bytes.into_iter().map(shown).collect::<Vec<u8>>().trim_ascii() == self.characters.trim_ascii()
        };
        self.groups[0].len() >= 8
            && matches(self.groups.iter().flat_map(|group| hex::bytes(group).rev()).collect())
            && !matches(self.bytes())
    }
}

/// `None` if the text is not such output.
pub fn read(text: &[u8], base: u64) -> Result<Option<DumpFile>, OpenError> {
    let mut collector = Collector::default();
    let mut repeating = false;
    for (number, line) in lines::numbered(text) {
        let (line, bad) = (lines::columns(line), |problem| OpenError::BadLine { line: number, problem });
        collector.line = number;
        let parsed = Line::parse(&line);
        if parsed.as_ref().is_some_and(Line::is_of_a_listing) {
            return Ok(None);
        }
        if parsed.is_none() && !collector.has_storage() {
            if number > LEADING_LINES {
                break;
            }
            continue;
        }
        let line = line.trim_ascii();
        // hexdump ends with the length alone.
        let length =
            hex::number(line).filter(|&(_, digits)| digits == line.len() && digits >= 7).map(|(length, _)| length);
        let address = match parsed.as_ref().map(|parsed| parsed.offset).or(length) {
            Some(offset) => base.checked_add(offset).ok_or(OpenError::BaseTooHigh)?,
            None if line == b"*" => {
                repeating = true;
                continue;
            }
            None if hex::digits(line) >= 7 => {
                collector.warn("it is damaged or cut short, and is left out");
                repeating = false;
                continue;
            }
            None => continue,
        };
        if collector.end().is_some_and(|end| address < end) {
            return Err(bad("its offset lies within the lines before it, so this is not one dump in hex"));
        }
        if std::mem::take(&mut repeating)
            && let Some(first) = collector.end().filter(|&first| first != address)
        {
            collector.repeat(first, address.checked_sub(1))?;
        }
        if let Some(parsed) = parsed {
            if parsed.is_little_endian() {
                return Err(bad("its words are little-endian; run xxd without -e"));
            }
            collector.add(SpaceId::Only, Some(address), &parsed.bytes(), true)?;
        }
    }
    if repeating {
        collector.warn("the text ends in a repeat whose length is not given");
    }
    collector.finish(Format::HexDump)
}
