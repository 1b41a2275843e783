# Sourced by the other scripts. Moves to the project's root and defines the need_* functions, each
# of which uses a tool that is already there, or installs it in a cache outside the checkout.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

cache=${FANWALK_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/fanwalk}
target=${CARGO_TARGET_DIR:-target}
wasm=wasm32-unknown-unknown
export PATH=$cache/bin:$PWD/node_modules/.bin:$PATH

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

as_root() {
  if [[ $EUID == 0 ]]; then "$@"; else sudo "$@"; fi
}

apt_install() {
  have apt-get || die "please install $* and run this again"
  say "Installing Debian's $*"
  [[ -n ${apt_updated:-} ]] || as_root apt-get update -qq >&2
  apt_updated=1
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qqy --no-install-recommends "$@" >/dev/null
}

# Whether the given rustc has a standard library for wasm.
targets_wasm() {
  compgen -G "$("$1" --print target-libdir --target $wasm 2>/dev/null)/libstd-*.rlib" >/dev/null
}

use_debian_rust() {
  mkdir -p "$cache/debian-rust"
  local tool
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$cache/debian-rust/$tool"
  done
  export PATH=$cache/debian-rust:$PATH
}

# Debian ships a recent Rust with its sources but with no wasm library, so this compiles one.
build_debian_wasm_library() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
  use_debian_rust
  local llvm host library stub
  llvm=$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  host=$(rustc --print sysroot)/lib/rustlib/$(rustc --print host-tuple)
  library=$(rustc --print target-libdir --target $wasm)
  apt_install "lld-$llvm"
  as_root mkdir -p "$host/bin" "$library"
  as_root ln -sf "/usr/lib/llvm-$llvm/bin/lld" "$host/bin/rust-lld"

  say "Compiling Rust's standard library for wasm (once)"
  stub=$(mktemp -d)
  (
    cd "$stub"
    cargo init --quiet --lib --vcs none --name stub
    # Without bitcode the library could not take part in link-time optimisation.
    RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes cargo build --quiet --release \
      --target $wasm --target-dir out -Zbuild-std=std,panic_abort
    as_root find "out/$wasm/release/deps" -name 'lib*.r*' ! -name 'libstub*' \
      -exec cp {} "$library" ';'
  )
  rm -rf "$stub"
}

need_rust() {
  have cargo || die "Rust is missing: install it with rustup"
}

need_wasm_target() {
  need_rust
  if targets_wasm rustc; then return; fi
  if targets_wasm /usr/bin/rustc; then use_debian_rust; return; fi
  say "Adding Rust's wasm target"
  if have rustup && rustup target add $wasm; then return; fi
  have apt-get || die "could not add the Rust target $wasm"
  say "rustup could not fetch it, so Debian's Rust will be used"
  build_debian_wasm_library
}

need_linters() {
  need_rust
  cargo clippy --version &>/dev/null && cargo fmt --version &>/dev/null ||
    rustup component add clippy rustfmt
}

# wasm-bindgen's version must equal its crate's.
bindgen_version=$(grep -A1 -x 'name = "wasm-bindgen"' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
own_bindgen=$cache/bin/bindgen-$bindgen_version

have_wasm_bindgen() { [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $bindgen_version" ]]; }

# Unoptimised, it compiles several times sooner and is still quick enough.
compile_bindgen() {
  local folder
  mkdir -p "$cache/bin"
  folder=$(mktemp -d "$cache/bindgen.XXXXXX")
  cp scripts/bindgen.rs "$folder"
  cat >"$folder/Cargo.toml" <<TOML
package = { name = "bindgen", edition = "2024" }
bin = [{ name = "bindgen", path = "bindgen.rs" }]
dependencies = { wasm-bindgen-cli-support = "=$bindgen_version" }
profile.dev = { debug = false, debug-assertions = false, incremental = false }
workspace = {}
TOML
  cargo build --quiet --manifest-path "$folder/Cargo.toml" --target-dir "$folder/target"
  mv "$folder/target/debug/bindgen" "$own_bindgen"
  rm -r "$folder"
}

# If it has to be compiled, that goes on in the background until await_bindgen.
need_bindgen() {
  if have_wasm_bindgen || [[ -x $own_bindgen ]]; then return; fi
  if have cargo-binstall; then
    say "Fetching wasm-bindgen (once)"
    cargo binstall --no-confirm --disable-strategies compile,quick-install --root "$cache" \
      "wasm-bindgen-cli@$bindgen_version" && have_wasm_bindgen && return
  fi
  say "Compiling wasm-bindgen meanwhile (once, about a minute)"
  # A process group of its own lets the trap end cargo too.
  set -m
  compile_bindgen </dev/null &
  set +m
  bindgen_job=$!
  trap 'kill -- -$bindgen_job 2>/dev/null || true' EXIT
}

await_bindgen() {
  if [[ -z ${bindgen_job:-} ]]; then return; fi
  [[ -x $own_bindgen ]] || say "Waiting for wasm-bindgen to compile"
  wait "$bindgen_job" || die "wasm-bindgen did not compile"
  bindgen_job=
  trap - EXIT
}

# bindgen FILE FOLDER writes the JavaScript through which a wasm file is called.
bindgen() {
  if have_wasm_bindgen; then
    wasm-bindgen --target web --no-typescript --out-dir "$2" "$1"
  else
    "$own_bindgen" "$1" "$2"
  fi
}

need_node() {
  have node || die "Node is missing: install version 20.19, 22.13, 24 or later"
}

# wasm-opt, Lightning CSS, esbuild and the checkers. npm keeps its own download cache.
need_node_modules() {
  need_node
  if cmp -s package-lock.json node_modules/.installed; then return; fi
  say "Installing the npm packages (once, under a minute)"
  npm ci --no-audit --no-fund --loglevel=error >&2
  cp package-lock.json node_modules/.installed
}

# Everything that turns Rust into wasm that JavaScript can load.
need_wasm_tools() {
  need_node
  need_wasm_target
  need_bindgen
}

# Prints the first of the given programs that exists.
first_of() {
  local program
  for program; do command -v "$program" && return; done
}

# Exports CHROMIUM, unless it is set already.
need_chromium() {
  local mac='/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'
  CHROMIUM=$(first_of "${CHROMIUM:-}" chromium chromium-browser google-chrome "$mac") ||
    { apt_install chromium && CHROMIUM=$(first_of chromium); }
  export CHROMIUM
}

# Safari's engine, with its WebDriver and a display for it. Only Linux has them.
need_webkit() {
  [[ $(uname) == Linux ]] || return 0
  have WebKitWebDriver && have Xvfb || apt_install webkit2gtk-driver xvfb
}

# Exports FIREFOX, unless it is set already.
need_firefox() {
  local mac=/Applications/Firefox.app/Contents/MacOS/firefox
  FIREFOX=$(first_of "${FIREFOX:-}" firefox-esr firefox "$mac") ||
    { apt_install firefox-esr && FIREFOX=$(first_of firefox-esr); }
  export FIREFOX
}
