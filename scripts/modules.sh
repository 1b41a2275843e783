# Sourced after toolchain.sh. Turns the programs of src/bin into modules that JavaScript can load:
# NAME.js and NAME_bg.wasm. A step is skipped if its result is newer than what cargo made.

# compile PROFILE FEATURE NAME...
compile() {
  local profile=$1 feature=$2
  shift 2
  cargo build --locked --target $wasm --profile "$profile" --features "$feature" "${@/#/--bin=}"
}

# link_module PROFILE NAME. All but the profile `quick` are shrunk as well.
link_module() {
  local profile=$1 name=$2
  local compiled=$target/$wasm/$profile/$name.wasm folder=$target/modules/$profile
  local module=$folder/${name}_bg.wasm
  if [[ $module -nt $compiled && $module -nt scripts/modules.sh ]]; then return; fi

  # The module is moved into place last, so an interrupted run leaves none that looks finished.
  local draft=$folder/$name.draft
  bindgen "$compiled" "$draft"
  if [[ $profile != quick ]]; then
    # A browser optimises wasm only between calls, so hot functions must not be inlined.
    wasm-opt -Oz --one-caller-inline-max-function-size=0 --reorder-functions-by-name \
      --strip-debug --strip-producers "$draft/${name}_bg.wasm" -o "$draft/${name}_bg.wasm"
  fi
  mv "$draft/$name.js" "$draft/${name}_bg.wasm" "$folder"
  rm -r "$draft"
}

# link_modules PROFILE/NAME... Links them side by side, since each uses one core.
link_modules() {
  await_bindgen
  local module job jobs=()
  for module; do
    link_module "${module%/*}" "${module#*/}" &
    jobs+=($!)
  done
  for job in "${jobs[@]}"; do wait "$job" || die "a module could not be linked"; done
}

# copy_modules FOLDER PROFILE/NAME...
copy_modules() {
  local folder=$1 module
  shift
  for module; do cp "$target/modules/$module"{.js,_bg.wasm} "$folder"; done
}
