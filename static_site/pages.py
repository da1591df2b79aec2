"""Write the site and the single file, both from the page that `bearing serve` shows."""

import base64
import hashlib
import json
import re
import shutil
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import parse_qsl

from configurator import use_catalogs
from configurator.operations.api import respond
from static_site.downloads import HERE, ROOT, BuildError, Files, digest, licences, run_script
from static_site.engine import compressed, engine_assets

SINGLE_FILE = "bearing.html"

_PAGE = ROOT / "configurator" / "web" / "static"
_BROWSER = HERE / "browser"
_LARGEST_SINGLE_FILE = 25_000_000
_FOR_INSTALLING = ("manifest.webmanifest", "icon-192.png", "icon-512.png")
_INSTALLING_TAGS = (
    '<link rel="manifest" href="manifest.webmanifest">'
    '<link rel="apple-touch-icon" href="icon-192.png">'
)
_STYLESHEET = re.compile(r' *<link rel="stylesheet" href="static/([^"]+)">\n')


def build(output: Path, catalogs: Sequence[Path] = ()) -> None:
    """Write the site into `output`, with the user's own `catalogs` built in."""
    _refuse_foreign_folder(output)
    # This reads the user's catalogs whole, so a mistake in one stops the build.
    use_catalogs(*catalogs)
    scripts = json.loads(run_script("bundle.mjs", _PAGE, _BROWSER))
    notices = licences().encode()
    assets = engine_assets([folder.expanduser() for folder in catalogs])
    assets |= {"worker": compressed(scripts["worker"].encode()), "licences": compressed(notices)}

    answers = _ready_answers()
    single = _single_file(scripts["page"], answers, assets)
    if len(single) > _LARGEST_SINGLE_FILE:
        raise BuildError(f"{SINGLE_FILE} would be larger than {_LARGEST_SINGLE_FILE:,} bytes.")
    files = _site(scripts["page"], answers, assets) | {"licences.txt": notices, SINGLE_FILE: single}
    shutil.rmtree(output / "assets", ignore_errors=True)
    (output / "assets").mkdir(parents=True)
    for name, content in files.items():
        (output / name).write_bytes(content)


def _refuse_foreign_folder(output: Path) -> None:
    is_taken = (output / "assets").exists() or (output / "index.html").exists()
    if is_taken and not (output / SINGLE_FILE).exists():
        raise BuildError(f"{output} holds another site. Name an empty folder.")


def _site(script: str, answers: dict[str, object], assets: Files) -> Files:
    """An asset's name changes with its content, so that no cache can mix two releases."""
    paths = {name: f"assets/{name}-{digest(content)}.bin" for name, content in assets.items()}
    files = {paths[name]: content for name, content in assets.items()}
    files |= {name: (_BROWSER / name).read_bytes() for name in _FOR_INSTALLING}
    files["index.html"] = _page(script, answers, paths, _INSTALLING_TAGS)
    release = {"name": digest(*files.values()), "files": list(files)}
    offline = (_BROWSER / "offline.js").read_text("utf-8")
    return files | {"offline.js": f"const RELEASE = {json.dumps(release)};\n{offline}".encode()}


def _single_file(script: str, answers: dict[str, object], assets: Files) -> bytes:
    """The assets come last, so that the page appears while the browser is still reading them."""
    embedded = "".join(
        f'<script type="application/gzip" id="asset-{name}">{_base64(content)}</script>\n'
        for name, content in assets.items()
    )
    return _page(script, answers, None).replace(b"</body>", f"{embedded}</body>".encode())


def _page(
    script: str, answers: dict[str, object], paths: dict[str, str] | None, more_tags: str = ""
) -> bytes:
    """The served page with its styles and scripts inside. `paths` is None in the single file."""
    html = (_PAGE / "index.html").read_text("utf-8")
    sheets = [*[_PAGE / name for name in _STYLESHEET.findall(html)], _BROWSER / "host.css"]
    style = "".join(path.read_text("utf-8") for path in sheets)
    old_browser = (_BROWSER / "old-browser.js").read_text("utf-8")
    own = "'self'" if paths else ""
    policy = (
        f"default-src 'none'; base-uri 'none'; style-src {_allowed(style)}; "
        f"script-src {_allowed(script)} {_allowed(old_browser)} 'wasm-unsafe-eval'; "
        f"worker-src {own} data:; connect-src {own} data:; img-src {own} data:"
    ) + ("; manifest-src 'self'" if paths else "")
    settings = json.dumps({"assets": paths, "answers": answers})
    settings = settings.replace("<", "\\u003c")
    icon = f"data:image/svg+xml;base64,{_base64((_PAGE / 'icon.svg').read_bytes())}"
    changes = {
        "<title>": f'<meta http-equiv="Content-Security-Policy" content="{policy}"><title>',
        "static/icon.svg": icon,
        '<script type="module" src="static/app.js"></script>': f"{more_tags}<style>{style}</style>",
        '<a href="openapi.json">HTTP API</a>': (_BROWSER / "footer.html").read_text("utf-8"),
        "</body>": (
            f'<script type="application/json" id="settings">{settings}</script>'
            f'<script>{old_browser}</script><script type="module" async>{script}</script></body>'
        ),
    }
    html = _STYLESHEET.sub("", html)
    for old, new in changes.items():
        if old not in html:
            raise BuildError(f"The page no longer has {old}, which the build replaces.")
        html = html.replace(old, new)
    return html.encode()


def _ready_answers() -> dict[str, object]:
    """What the views ask as they open, so that they appear before the engine has started."""
    counts = [f"browse?housing={kind}&limit=1&" for kind in ("pillow-block", "flange", "take-up")]
    answers = {}
    for start in ("vocabulary?", "starting-points?", "browse?limit=1&", *counts):
        url = f"api/{start}surface=page"
        route, _, query = url.partition("?")
        answers[url] = json.loads(respond("GET", route, parse_qsl(query)).content)
    return answers


def _base64(content: bytes) -> str:
    return base64.b64encode(content).decode("ascii")


def _allowed(text: str) -> str:
    """The entry by which a security policy allows this one script or style."""
    return f"'sha256-{_base64(hashlib.sha256(text.encode()).digest())}'"
