//! Working out a listing's columns.
//!
//! The first and last lines of a range leave slots blank, so only a word's column says where it belongs. Whole lines
//! teach the columns, and the others are read by them.

use super::lines;
use super::row::{Ending, KEY_DIGITS, Row, USUAL_WORDS, WORD_DIGITS};
use crate::{OpenError, limits};

/// For an excerpt with no whole line: z/OS, then MVS 3.8.
const KNOWN: [([u16; USUAL_WORDS], u16); 2] =
    [([1, 10, 19, 28, 40, 49, 58, 67], 78), ([3, 12, 21, 30, 42, 51, 60, 69], 80)];

/// The column of each word and of the characters, counted from the end of the address.
#[derive(Clone, PartialEq)]
pub struct Layout {
    slots: Vec<u16>,
    characters: Option<u16>,
}

impl Layout {
    fn of(row: &Row<'_>) -> Option<Self> {
        let slots = row.words()?.iter().map(|word| word.column).collect();
        let characters = match row.ending {
            Ending::Characters { column, .. } => Some(column),
            _ => None,
        };
        Some(Self { slots, characters })
    }

    pub fn has_characters(&self) -> bool {
        self.characters.is_some()
    }

    /// Bytes in a whole line.
    pub fn width(&self) -> usize {
        4 * self.slots.len()
    }

    /// Where in the line the group at `column` begins, if it lies within a slot.
    pub fn position(&self, column: u16, digits: u8) -> Option<usize> {
        let slot = self.slots.iter().rposition(|&slot| slot <= column)?;
        let inset = usize::from(column - self.slots[slot]);
        (inset.is_multiple_of(2) && inset + usize::from(digits) <= WORD_DIGITS).then_some(4 * slot + inset / 2)
    }

    /// How many bytes `row` has in this layout, or `None` if it does not fit it.
    fn bytes_of(&self, row: &Row<'_>) -> Option<usize> {
        if matches!(row.ending, Ending::Characters { column, .. } if self.characters != Some(column)) {
            return None;
        }
        let is_beside_slots = |column: u16| {
            column < self.slots[0] || usize::from(column) > usize::from(self.slots[self.slots.len() - 1]) + WORD_DIGITS
        };
        let each = row.groups().iter().map(|group| match self.position(group.column, group.digits) {
            Some(_) => Some(usize::from(group.digits) / 2),
            None => (usize::from(group.digits) == KEY_DIGITS && is_beside_slots(group.column)).then_some(0),
        });
        each.sum::<Option<usize>>().filter(|&bytes| bytes > 0)
    }
}

pub struct Columns<'a> {
    text: &'a [u8],
    /// The latest to be used comes first.
    layouts: Vec<Layout>,
    surveyed: bool,
    /// Whether any whole line in the file has characters. If so, a line without them is seldom storage.
    has_characters: bool,
}

impl<'a> Columns<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Self { text, layouts: Vec::new(), surveyed: false, has_characters: false }
    }

    /// The layout by which `row` is storage, if it is. `continues` says that it starts where the last storage ended.
    pub fn layout_for(&mut self, row: &Row<'_>, continues: bool) -> Result<Option<&Layout>, OpenError> {
        if !self.promote(row, continues) {
            if self.surveyed {
                return Ok(None);
            }
            if row.is_certainly_whole() && row.words().is_some_and(|words| words.len() == USUAL_WORDS) {
                self.learn(row)?;
            } else {
                self.survey()?;
            }
            if !self.promote(row, continues) {
                return Ok(None);
            }
        }
        Ok(self.layouts.first())
    }

    /// Brings the layout that `row` fits to the front.
    fn promote(&mut self, row: &Row<'_>, continues: bool) -> bool {
        let stands_alone = self.surveyed && !self.has_characters;
        let fits = |layout: &Layout| {
            let Some(bytes) = layout.bytes_of(row) else { return false };
            // Without characters, only its shape and place tell it from the words of a formatted block.
            let is_aligned = row.address.is_multiple_of(layout.width() as u64);
            match row.ending {
                Ending::Characters { .. } => true,
                _ if continues => true,
                _ if bytes == layout.width() => {
                    stands_alone || (is_aligned && bytes >= 4 * USUAL_WORDS && layout.characters.is_some())
                }
                Ending::Nothing => stands_alone && (is_aligned || row.address_is_marked),
                Ending::Other => false,
            }
        };
        self.layouts.iter().position(fits).map(|index| self.layouts[..=index].rotate_right(1)).is_some()
    }

    fn learn(&mut self, row: &Row<'_>) -> Result<(), OpenError> {
        if let Some(layout) = Layout::of(row).filter(|layout| !self.layouts.contains(layout)) {
            self.has_characters |= layout.characters.is_some();
            self.layouts.push(layout);
        }
        OpenError::check_limit(self.layouts.len(), limits::LAYOUTS, "different sets of columns")
    }

    /// Learns from the whole file, once, since a line with blank slots may come before any whole one.
    fn survey(&mut self) -> Result<(), OpenError> {
        self.surveyed = true;
        let (mut plain, mut uses_known) = (Vec::new(), [false; KNOWN.len()]);
        let known = KNOWN.map(|(slots, characters)| Layout { slots: slots.into(), characters: Some(characters) });
        let mut known_has_characters = false;
        let mut previous: Option<(u64, Layout)> = None;
        for (_, line) in lines::numbered(self.text) {
            let line = lines::columns(line);
            let Some(row) = Row::parse(&line) else { continue };
            if row.is_certainly_whole() {
                if self.layouts.last().is_none_or(|last| last.bytes_of(&row) != Some(last.width())) {
                    self.learn(&row)?;
                }
                continue;
            }
            let has_characters = matches!(row.ending, Ending::Characters { .. });
            for (layout, used) in known.iter().zip(&mut uses_known) {
                let fits = layout.bytes_of(&row).is_some_and(|bytes| has_characters || bytes == layout.width());
                *used |= fits;
                known_has_characters |= fits && has_characters;
            }
            // Lines without characters are storage if their addresses say so: by their form, or by following on.
            let Some(layout) = Layout::of(&row).filter(|layout| !has_characters && layout.slots.len() >= 2) else {
                continue;
            };
            let follows = previous
                .as_ref()
                .is_some_and(|(end, before)| *end == row.address && before.slots.starts_with(&layout.slots));
            let is_usual =
                row.address_is_marked && row.ending == Ending::Nothing && usize::from(layout.slots[0]) <= WORD_DIGITS;
            let proven =
                if follows { previous.take().map(|(_, before)| before) } else { is_usual.then(|| layout.clone()) };
            if let Some(proven) = proven.filter(|proven| plain.len() < limits::LAYOUTS && !plain.contains(proven)) {
                plain.push(proven);
            }
            previous = Some((row.address.wrapping_add(layout.width() as u64), layout));
        }
        // Where blanks have been squeezed out, half a line looks like a whole one of a narrower listing.
        let learnt = self.layouts.clone();
        let is_half =
            |layout: &Layout, of: &Layout| layout.slots.len() < of.slots.len() && of.slots.starts_with(&layout.slots);
        self.layouts.retain(|layout| !learnt.iter().any(|wider| is_half(layout, wider)));
        self.has_characters |= known_has_characters;
        if !self.has_characters {
            plain.sort_by_key(|layout| std::cmp::Reverse(layout.width()));
            self.layouts.extend(plain);
        }
        self.layouts.extend(known.into_iter().zip(uses_known).filter_map(|(layout, used)| used.then_some(layout)));
        Ok(())
    }
}
