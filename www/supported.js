// Tells a browser that is too old so, in place of the page. Every browser must be able to read this
// file, so it is a classic script in ES5.
(function () {
  // The smallest module that uses wasm's vector instructions: one function with a local of type v128.
  var SIMD = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11];
  var hasWasm = typeof WebAssembly === "object";
  // Of all that the page needs, Safari learnt SIMD last, Chrome color-mix() and Firefox :has().
  var isRecent =
    typeof CSS === "object" &&
    CSS.supports("selector(:has(a))") &&
    CSS.supports("color", "color-mix(in srgb, red, blue)") &&
    (!hasWasm || WebAssembly.validate(new Uint8Array(SIMD)));
  if (isRecent && hasWasm) return;

  var message = document.createElement("p");
  message.className = "unsupported";
  message.setAttribute("role", "alert");
  message.textContent = isRecent
    ? "fanwalk needs WebAssembly, which is switched off in this browser. Lockdown Mode does that, and can be lifted for one site."
    : "This browser is too old for fanwalk. It needs Safari 16.4 (on an iPhone or iPad, iOS 16.4), Chrome or Edge 111, Firefox 121, or later.";
  document.body.textContent = "";
  document.body.appendChild(message);
})();
