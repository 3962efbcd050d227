"""Folded words that say nothing about whom a table covers, and so are nobody's name."""

import re

AREA_WORDS = (
    r"states?|provinces?|regions?|districts?|departments?|county|counties|municipalit\w+"
    r"|governorates?|prefectures?|departements?|communes?|wilayas?|etats?|estados?|provincias?"
    r"|regiao|regiones|regioes|distritos?|departamentos?|municipios?|entidad|cantons?|comunas?"
)
AREA_WORD = re.compile(AREA_WORDS)

_LISTED = """
th a an the of in by for to and or who that are is can able per at on de du des la le les et ou
en par selon qui au del el los las por segun que con do da dos das em no na os as segundo un une
una um sait savent sachant sabe saber saben sabem si sim age ages aged agee agees year years old
over above older more plus mas mais group groups groupe groupes grupo grupos ans annee annees
ano anos edad edades idade idades etario etarios etaria etarias faixa faixas tranche tranches
five single sex sexe sexes sexo sexos gender genero genre status statut condicion condicao
condition ability aptitude level levels niveau nivel area areas zone zones zona zonas milieu
milieux situacao domicilio value values valeur valeurs valor valores obs adult adults adulte
adultes adulto adultos census recensement censo censos data donnees datos dados table tableau
tabla tabela cuadro quadro sheet feuille feuil hoja folha planilha plan tab any language langue
quelconque grand sub subtotal general geral contd continued suite continuacion continuacao final
results yr estimate estimates estimation estimations estimacion estimativa estimativas within
dentro grande grandes locality localities type types cont concl concluded conclusion conclusao
fin page pages pagina part parte which whom thereof dont cuales quais range ranges rango rangos
bracket brackets bureau office institut institute instituto national nationale nacional ministry
housing household survey report
"""
_PLAIN_WORDS = frozenset(_LISTED.split())
_PLAIN_FORMS = re.compile(r"[a-z+<>]|\d+|(?:quinquen|residen|e?statisti|estadistic)\w+")


def is_plain(word: str) -> bool:
    """
    >>> [word for word in "table 3 by province bihar".split() if not is_plain(word)]
    ['bihar']
    """
    return word in _PLAIN_WORDS or bool(_PLAIN_FORMS.fullmatch(word) or AREA_WORD.fullmatch(word))
