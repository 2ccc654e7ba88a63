fn main() -> std::process::ExitCode {
    mubasis::main()
}
