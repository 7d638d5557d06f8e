//! Every message of the derive, of the location counter and of `assert_layout!`.

#[test]
fn each_mistake_gives_one_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
    for entry in std::fs::read_dir("tests/ui").unwrap() {
        let path = entry.unwrap().path();
        if path.extension().unwrap() == "rs" {
            let mistakes = std::fs::read_to_string(&path).unwrap().matches("// mistake").count();
            let messages = std::fs::read_to_string(path.with_extension("stderr")).unwrap();
            assert_eq!(messages.lines().filter(|line| line.starts_with("error")).count(), mistakes, "{path:?}");
        }
    }
}
