// This is written for browsers of any age, since it speaks to those that cannot run the page.
if (!(window.WebAssembly && WebAssembly.Exception && window.DecompressionStream && window.Worker && Object.groupBy)) {
  document.documentElement.setAttribute("data-engine", "too-old");
  document.getElementById("view").innerHTML =
    '<p class="problem" role="alert">This browser is too old for the bearing configurator, or its WebAssembly is switched off. ' +
    "Use a present release of Chrome, Edge, Firefox or Safari. Nothing that you saved here is lost.</p>";
}
