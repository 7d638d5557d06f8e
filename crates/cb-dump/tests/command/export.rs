use std::path::Path;
use std::process::Command;

use crate::cb;

/// Compiles a program after `header`, and returns whether it compiled and ran to success.
fn c_accepts(name: &str, header: &str, body: &str) -> bool {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let source = program.with_extension("c");
    std::fs::write(&source, format!("{header}\nint main(void) {{ {body} }}\n")).unwrap();
    let mut cc = Command::new("cc");
    let compiled = cc
        .args(["-std=c11", "-Wall", "-Wextra", "-pedantic", "-Werror", "-o"])
        .args([&program, &source])
        .output()
        .unwrap();
    println!("{:.3000}", String::from_utf8_lossy(&compiled.stderr));
    compiled.status.success() && Command::new(program).status().unwrap().success()
}

#[test]
fn the_header_of_the_whole_catalogue_compiles() {
    let header = cb("export c --all").ok();
    let fields =
        cb_dump::entries().flat_map(|entry| entry.block.named_fields()).filter(|field| field.ty.size > 0).count();
    assert_eq!(header.matches("_Static_assert(offsetof").count(), fields);
    assert_eq!(header.matches("#ifndef CB_").count() - 1, cb_dump::entries().count());
    let guards: std::collections::HashSet<_> = header.lines().filter(|line| line.starts_with("#ifndef")).collect();
    assert_eq!(guards.len() - 1, cb_dump::entries().count());
    assert!(c_accepts("whole", &header, "return 0;"));
}

#[test]
fn a_c_program_reads_fields_and_a_wrong_offset_does_not_compile() {
    let header = cb("export c LDA mvs/RB").ok() + &cb("export c LDA").ok();
    let body = "
        union { uint8_t bytes[496]; struct mvs_lda lda; struct mvs_rb rb; } storage = {{0}};
        storage.bytes[0xBA] = 0x12; storage.bytes[0xC4] = 0x80; storage.bytes[64 + 0x0A] = 0xD0;
        return !(CB_GET(storage.lda.ldaascb) == 0x1200 && CB_GET(storage.lda.ldaflgs) & MVS_LDA_LDADEFER
            && (CB_GET(storage.rb.rbstab1) & MVS_RB_RBFTSVRB_UNDER) == MVS_RB_RBFTSVRB);";
    assert!(c_accepts("reads", &header, body));
    assert!(!c_accepts("wrong", &header.replace("LDAASCB_OFFSET (184)", "LDAASCB_OFFSET (188)"), "return 0;"));
}

#[test]
fn json_has_a_version_and_every_block() {
    let all = cb("export json").json();
    assert_eq!(
        (all["version"].as_u64(), all["blocks"].as_array().unwrap().len()),
        (Some(1), cb_dump::entries().count())
    );
    insta::assert_snapshot!(cb("export json mvs/LLE").ok().replace(env!("CARGO_PKG_VERSION"), "VERSION"));
}
