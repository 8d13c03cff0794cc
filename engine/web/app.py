"""The Flask application. It keeps nothing of a request, so requests cannot mix."""

import mimetypes
from pathlib import Path

from flask import Flask

from ..basics import limits
from .code_pages import code_pages
from .confirming import confirming
from .failures import answer_failure
from .force_tables import force_tables
from .guards import protect, refuse_strangers
from .joint_page import joint_page
from .json_api import api
from .layout import report_script, stylesheet
from .revisions import revisions
from .shelf import Shelf
from .upload_pages import upload_pages
from .verification import verification


def create_app(folder: Path | None = None, lang: str | None = None) -> Flask:
    """Without `lang`, a request that names no language gets its browser's."""
    # The Windows registry may call scripts plain text, which a browser refuses to run.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__name__)
    # A schedule, a workbook and the form around them; each file is held to its own limit when it is read.
    app.config["MAX_CONTENT_LENGTH"] = limits.FILE_BYTES + limits.LIBRARY_FILE_BYTES + limits.MEGABYTE
    app.config.update(SHELF=Shelf(folder), LANGUAGE=lang)
    vars(app.json).update(ensure_ascii=False, sort_keys=False)
    app.before_request(refuse_strangers)
    app.after_request(protect)
    app.register_error_handler(Exception, answer_failure)
    app.add_url_rule("/style.css", view_func=stylesheet)
    app.add_url_rule("/report.js", view_func=report_script)
    for routes in (upload_pages, force_tables, joint_page, code_pages, revisions, verification, confirming, api):
        app.register_blueprint(routes)
    return app
