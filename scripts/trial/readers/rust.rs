// For each path on standard input, prints the file's tokens without its doc comments.
extern crate proc_macro;
use proc_macro::{TokenStream, TokenTree};

fn quoted(text: &str) -> String {
    let escape = |each: char| match each {
        '\0'..='\x1f' | '"' | '\\' => format!("\\u{:04x}", each as u32),
        _ => each.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

fn add_tokens(tokens: TokenStream, values: &mut Vec<String>) {
    for token in tokens {
        match token {
            TokenTree::Group(group) => add_tokens(group.stream(), values),
            // A doc comment arrives as the attribute `doc = "..."`.
            TokenTree::Literal(_) if values.ends_with(&[quoted("doc"), quoted("=")]) => values.push(quoted("")),
            other => values.push(quoted(&other.to_string())),
        }
    }
}

#[proc_macro]
pub fn read_files(_: TokenStream) -> TokenStream {
    for path in std::io::stdin().lines() {
        let source = std::fs::read_to_string(path.unwrap()).ok();
        match source.and_then(|text| std::panic::catch_unwind(|| text.parse().ok()).ok().flatten()) {
            Some(tokens) => {
                let mut values = Vec::new();
                add_tokens(tokens, &mut values);
                println!("{{\"values\":[{}]}}", values.join(","));
            }
            None => println!("null"),
        }
    }
    // A file that was rejected would make the compilation fail.
    std::process::exit(0)
}
