//! Text in columns.

use crate::failure::Failure;
use crate::output::Output;

/// Writes rows under a heading, each column as wide as its widest cell.
pub fn write<const N: usize>(heading: [&str; N], rows: &[[String; N]], out: &mut Output) -> Result<(), Failure> {
    let heading = heading.map(String::from);
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().chain([&heading]).map(|row| row[column].len()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells: String = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  ")).collect();
        cells.trim_end().to_owned()
    };
    out.heading(line(&heading))?;
    rows.iter().try_for_each(|row| writeln!(out, "{}", line(row)))
}
