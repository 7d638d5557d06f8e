//! The columns of one form of storage line.

use super::row::{Ending, KEY_DIGITS, Row, WORD_DIGITS};

/// The column of each word and of the characters, counted from the end of the address.
#[derive(Clone, PartialEq)]
pub struct Layout {
    slots: Vec<u16>,
    characters: Option<u16>,
}

impl Layout {
    /// For an excerpt with no whole line: z/OS, then MVS 3.8.
    pub fn known() -> [Self; 2] {
        [([1, 10, 19, 28, 40, 49, 58, 67], 78), ([3, 12, 21, 30, 42, 51, 60, 69], 80)]
            .map(|(slots, characters)| Self { slots: slots.into(), characters: Some(characters) })
    }

    pub fn of(row: &Row<'_>) -> Option<Self> {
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

    /// Whether `other` has these slots, and perhaps more after them.
    pub fn starts(&self, other: &Self) -> bool {
        other.slots.starts_with(&self.slots)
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
    pub fn bytes_of(&self, row: &Row<'_>) -> Option<usize> {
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
