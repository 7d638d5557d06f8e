//! Working out a listing's columns.
//!
//! The first and last lines of a range leave slots blank, so only a word's column says where it belongs. Whole lines
//! teach the columns, and the others are read by them.

use super::layout::Layout;
use super::lines;
use super::row::{Ending, Row, USUAL_WORDS, WORD_DIGITS};
use crate::{OpenError, limits};

/// The bytes that are left of a line when a narrow window has cut it off.
const MOST_OF_A_LINE: usize = 24;

pub struct Columns<'a> {
    text: &'a [u8],
    /// The latest to be used comes first.
    layouts: Vec<Layout>,
    surveyed: bool,
    /// Whether any whole line in the file has characters. If so, a line without them is seldom storage.
    has_characters: bool,
    /// The greatest margin of lines that are surely storage. Words further in belong to some formatted entry.
    margin: usize,
}

impl<'a> Columns<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Self { text, layouts: Vec::new(), surveyed: false, has_characters: false, margin: 0 }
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
        let stands_alone = self.surveyed && !self.has_characters && row.margin <= self.margin + 1;
        let fits = |layout: &Layout| {
            let Some(bytes) = layout.bytes_of(row) else { return false };
            // Without characters, only its shape and place tell it from the words of a formatted block.
            let is_aligned = row.address.is_multiple_of(layout.width() as u64);
            match row.ending {
                Ending::Characters { .. } => true,
                _ if continues => true,
                _ if bytes == layout.width() => {
                    stands_alone || (is_aligned && bytes >= 4 * USUAL_WORDS && layout.has_characters())
                }
                Ending::Nothing => stands_alone && (is_aligned || row.address_is_marked),
                Ending::Other => stands_alone && is_aligned && bytes >= MOST_OF_A_LINE,
            }
        };
        self.layouts.iter().position(fits).map(|index| self.layouts[..=index].rotate_right(1)).is_some()
    }

    fn learn(&mut self, row: &Row<'_>) -> Result<(), OpenError> {
        if let Some(layout) = Layout::of(row).filter(|layout| !self.layouts.contains(layout)) {
            self.has_characters |= layout.has_characters();
            self.layouts.push(layout);
        }
        OpenError::check_limit(self.layouts.len(), limits::LAYOUTS, "different sets of columns")
    }

    /// Learns from the whole file, once, since a line with blank slots may come before any whole one.
    fn survey(&mut self) -> Result<(), OpenError> {
        self.surveyed = true;
        let (mut known, mut plain) = (Layout::known().map(|layout| (layout, false)), PlainLines::default());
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
            for (layout, used) in &mut known {
                if layout.bytes_of(&row).is_some_and(|bytes| has_characters || bytes >= MOST_OF_A_LINE) {
                    *used = true;
                    self.margin = self.margin.max(row.margin);
                    self.has_characters |= has_characters;
                }
            }
            if !has_characters && plain.note(&row) {
                self.margin = self.margin.max(row.margin);
            }
        }
        // Where blanks have been squeezed out, half a line looks like a whole one of a narrower listing.
        let learnt = self.layouts.clone();
        self.layouts.retain(|half| !learnt.iter().any(|whole| half.width() < whole.width() && half.starts(whole)));
        if !self.has_characters {
            plain.proven.sort_by_key(|layout| std::cmp::Reverse(layout.width()));
            self.layouts.extend(plain.proven);
        }
        self.layouts.extend(known.into_iter().filter_map(|(layout, used)| used.then_some(layout)));
        Ok(())
    }
}

/// Learns from lines without characters. They are storage if their addresses say so: by following on, or by their form.
#[derive(Default)]
struct PlainLines {
    proven: Vec<Layout>,
    /// The last such line's layout, and the address at which it ended.
    previous: Option<(Layout, u64)>,
}

impl PlainLines {
    /// Returns whether the line is shown to be storage.
    fn note(&mut self, row: &Row<'_>) -> bool {
        let Some(layout) = Layout::of(row).filter(|layout| layout.width() > 4) else { return false };
        let is_marked = row.address_is_marked
            && row.ending == Ending::Nothing
            && usize::from(row.groups()[0].column) <= WORD_DIGITS;
        let proven = match self.previous.take() {
            Some((before, end)) if end == row.address && layout.starts(&before) => Some(before),
            _ => is_marked.then(|| layout.clone()),
        };
        let is_new = |layout: &Layout| self.proven.len() < limits::LAYOUTS && !self.proven.contains(layout);
        let is_storage = proven.is_some();
        let proven = proven.filter(is_new);
        self.proven.extend(proven);
        let end = row.address.wrapping_add(layout.width() as u64);
        self.previous = Some((layout, end));
        is_storage
    }
}
