//! What must compile, and what must not. `TRYBUILD=overwrite` rewrites the expected messages.

#[test]
fn documented_usage_compiles_and_misuse_does_not() {
    let cases = trybuild::TestCases::new();
    cases.pass("pass/*.rs");
    cases.compile_fail("fail/*.rs");
}
