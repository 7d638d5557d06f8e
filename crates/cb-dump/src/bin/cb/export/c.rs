//! `cb export c`.

use cb_areas::reflect::{ConstantName, EquateValue, FieldInfo, Kind, MaskKind, Placement};
use cb_dump::Entry;

use crate::failure::Failure;
use crate::output::Output;
use crate::symbols::{self, Symbol};

/// Words that cannot name a member: keywords, and macros of compilers and the standard library.
const TAKEN: &str = "alignas alignof asm auto bool break case char const constexpr continue default do double else enum \
    errno extern false float for goto i386 if inline int linux long nullptr register restrict return short signed sizeof \
    static stderr stdin stdout struct switch true typedef typeof union unix unsigned void volatile while";

pub fn run(names: &[String], out: &mut Output) -> Result<(), Failure> {
    if out.json {
        return Err(Failure::Usage("a C header is not JSON; use `cb export json`".into()));
    }
    let entries = super::chosen(names)?;
    write!(out, "{}", include_str!("prelude.h"))?;
    entries.into_iter().try_for_each(|entry| block(entry, out))
}

fn block(entry: Entry, out: &mut Output) -> Result<(), Failure> {
    let block = entry.block;
    let name = ConstantName(&entry.to_string().replace("/$", "/").replace('/', "_")).to_string();
    writeln!(
        out,
        "\n{}\n#ifndef CB_{name}_H\n#define CB_{name}_H",
        comment(&format!("{entry}: {}", block.description))
    )?;
    if !block.fields.is_empty() {
        writeln!(out, "#define {name}_BLOCK_SIZE {}\n#define {name}_BLOCK_PREFIX {}", block.size, block.prefix)?;
        writeln!(out, "#define {name}_BLOCK_START ({})", block.start)?;
    }
    symbols::of(block).try_for_each(|symbol| define(&name, symbol, out))?;
    if block.size > 0 {
        structure(&name, entry, out)?;
    }
    writeln!(out, "#endif")
}

fn define(block: &str, symbol: Symbol, out: &mut Output) -> Result<(), Failure> {
    let (name, hex) = (format!("{block}_{}", ConstantName(symbol.name())), symbol.hex().unwrap_or_default());
    let note = comment(symbol.description());
    let bytes = || {
        hex.as_bytes()
            .rchunks(2)
            .rev()
            .map(|pair| format!("\\x{:0>2}", String::from_utf8_lossy(pair)))
            .collect::<String>()
    };
    match symbol {
        Symbol::Field(field) => {
            writeln!(out, "#define {name}_OFFSET ({}) {note}\n#define {name}_LENGTH {}", field.offset, field.ty.size)
        }
        Symbol::Mask(field, mask) if mask.kind == MaskKind::Code => {
            writeln!(
                out,
                "#define {name} 0x{hex}u {note}\n#define {name}_UNDER 0x{}u",
                symbols::mask_hex(field, mask.mask)
            )
        }
        Symbol::Mask(..) => writeln!(out, "#define {name} 0x{hex}u {note}"),
        Symbol::Equate(equate) => match equate.value {
            EquateValue::Negative(value) => writeln!(out, "#define {name} ({value}) {note}"),
            EquateValue::Unsigned(value) if value <= u64::MAX.into() => writeln!(out, "#define {name} 0x{hex}u {note}"),
            _ => writeln!(out, "#define {name} \"{}\" {note}", bytes()),
        },
    }
}

/// Writes a union of runs of members. The first run is the block's main line, which the C compiler lays out from
/// lengths alone; groups and overlays go in further runs. Every member's place is then asserted.
fn structure(name: &str, entry: Entry, out: &mut Output) -> Result<(), Failure> {
    let (block, tag) = (entry.block, name.to_lowercase());
    let end = |field: &FieldInfo| field.offset + field.ty.size as isize;
    let mut runs: Vec<Vec<&FieldInfo>> = vec![Vec::new()];
    for field in block.fields.iter().filter(|field| field.ty.size > 0) {
        let is_main = field.placement == Placement::Fresh && !field.group;
        let has_room = |run: &Vec<&FieldInfo>| run.last().is_some_and(|last| end(last) <= field.offset);
        match if is_main { Some(0) } else { runs.iter().skip(1).position(has_room).map(|index| index + 1) } {
            Some(index) => runs[index].push(field),
            None => runs.push(vec![field]),
        }
    }
    writeln!(out, "struct {tag} {{\n    union {{")?;
    for (number, run) in runs.iter().enumerate().filter(|(_, run)| !run.is_empty()) {
        writeln!(out, "        struct {{")?;
        let mut location = block.start;
        for (index, field) in run.iter().enumerate() {
            if field.offset > location {
                writeln!(out, "            uint8_t _skip_{number}_{index}[{}];", field.offset - location)?;
            }
            let dimensions = match field.ty.kind {
                Kind::Array { element, count } => format!("[{count}][{}]", element.size),
                _ => format!("[{}]", field.ty.size),
            };
            writeln!(out, "            uint8_t {}{dimensions}; /* {} */", member(field), field.ty)?;
            location = end(field);
        }
        writeln!(out, "        }};")?;
    }
    writeln!(out, "    }};\n}};\n_Static_assert(sizeof(struct {tag}) == {name}_BLOCK_SIZE, \"size of {tag}\");")?;
    for field in block.named_fields().filter(|field| field.ty.size > 0) {
        let (member, constant) = (member(field), ConstantName(field.symbol));
        let place = format!("{name}_{constant}_OFFSET - {name}_BLOCK_START");
        writeln!(out, "_Static_assert(offsetof(struct {tag}, {member}) == {place}, \"{member}\");")?;
    }
    Ok(())
}

fn member(field: &FieldInfo) -> String {
    let name = ConstantName(field.symbol).to_string().to_lowercase();
    if TAKEN.split(' ').any(|word| word == name) { name + "_" } else { name }
}

/// Text as a C comment, with nothing in it that could end the comment, nest one or form a trigraph.
fn comment(text: &str) -> String {
    format!("/* {} */", text.replace("*/", "* /").replace("/*", "/ *").replace("??", "? ?").replace("??", "? ?"))
}
