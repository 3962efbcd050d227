"""Putting the window, its notices and its reports into the user's language and number format."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from galp_desktop.i18n.catalogue import LANGUAGES, load_language
from galp_desktop.i18n.language import use_language


def localize(chosen: str = "", system: QLocale | None = None) -> None:
    """Use the `chosen` language, or else the first of the system's that is on offer."""
    system = system or QLocale.system()
    wanted = (chosen, *(name[:2] for name in system.uiLanguages()), "en")
    code = next(code for code in wanted if code in LANGUAGES)
    # The system's own region knows best: Mexico writes 1.5 where Spain writes 1,5.
    follows_system = not chosen or system.name().startswith(code)
    locale = system if follows_system and system.zeroDigit() == "0" else QLocale(code)
    QLocale.setDefault(locale)
    _translate_qt_dialogs(code)
    use_language(load_language(code, (locale.decimalPoint(), locale.groupSeparator())))


def _translate_qt_dialogs(code: str) -> None:
    application = QCoreApplication.instance()
    assert application is not None
    for earlier in application.findChildren(QTranslator):
        application.removeTranslator(earlier)
    translator = QTranslator(application)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if code != "en" and translator.load(f"{folder}/qtbase_{code}.qm"):
        application.installTranslator(translator)
