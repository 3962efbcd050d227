"""Synthetic tables that combine the habits of statistics offices at random, from known counts."""

import csv
import io
import random
import unicodedata
from datetime import datetime
from itertools import groupby, product
from pathlib import Path

import openpyxl

from galp_desktop.importers.population.builtin import read_builtin

# The ways to say each thing, in English, French, Spanish and Portuguese.
WORDS = {
    "male": "Male|Males|Men|M;Hommes|Masculin|H;Hombres|Hombre|Varones;Homens|Masculino",
    "female": "Female|Females|Women|F;Femmes|Féminin|F;Mujeres|Mujer|Mujeres;Mulheres|Feminino",
    "both": "Both sexes|Total|Persons;Ensemble|Les deux sexes|Total;Ambos sexos|Total;"
    "Total|Ambos os sexos|Homens e mulheres",
    "total": "Total|Population|Total population;Total|Population totale|Effectif total;"
    "Total|Población|Población total;Total|População|População total",
    "literate": "Literate|Literates|Can read and write|Able to read and write;"
    "Alphabétisés|Sait lire et écrire|Population alphabétisée|Alphabètes;"
    "Alfabetos|Sabe leer y escribir|Población alfabeta;Alfabetizadas|Sabe ler e escrever",
    "illiterate": "Illiterate|Not literate|Cannot read and write|Unable to read or write;"
    "Analphabètes|Ne sait ni lire ni écrire|Non alphabétisés;"
    "Analfabetos|No sabe leer ni escribir|Población analfabeta;"
    "Não alfabetizadas|Não sabe ler nem escrever|Analfabetos",
    "rate": "Literacy rate|Literacy rate (%)|% literate|Percent literate;"
    "Taux d'alphabétisation|Taux d’alphabétisation (%)|% alphabétisés;"
    "Tasa de alfabetismo|Tasa de alfabetización (%)|Porcentaje de alfabetos;"
    "Taxa de alfabetização|Taxa de alfabetização (%)",
    "lack": "Illiteracy rate (%)|% illiterate;Taux d'analphabétisme (%);"
    "Tasa de analfabetismo (%);Taxa de analfabetismo (%)",
    "share": "Proportion literate|Literacy rate;Proportion d'alphabétisés;"
    "Proporción de alfabetos;Proporção de alfabetizados",
    "unknown": "Not stated|Unknown;Non déclaré|Non précisé;No especificado;Sem declaração",
    "count": "Number|No.|N;Effectif|Nombre;Número|Absoluto|Casos;Número|Absoluto",
    "percent": "%|Percent|Per cent;%|Pourcentage;%|Porcentaje;%|Percentual",
    "all": "Total|Urban and rural;Total|Ensemble;Total|Total nacional;Total",
    "urban": "Urban|Urban areas;Urbain|Milieu urbain;Urbana|Área urbana;Urbana",
    "rural": "Rural|Rural areas;Rural|Milieu rural;Rural|Área rural;Rural",
    "age": "Age|Age group|Age (years);Âge|Groupe d'âges|Tranche d'âge;Edad|Grupos de edad;"
    "Idade|Grupos de idade|Faixa etária",
    "sex": "Sex|Gender;Sexe;Sexo;Sexo",
    "measure": "Literacy|Literacy status|Indicator;Alphabétisation|Indicateur;"
    "Condición de alfabetismo|Indicador;Alfabetização|Variável",
    "unit": "Unit;Unité;Unidad;Unidade",
    "residence": "Residence|Area|Urban/rural;Milieu de résidence|Milieu;Área|Zona;"
    "Situação do domicílio",
    "area": "Region|Province;Région;Departamento|Provincia;Província|Região",
    "value": "Value;Valeur;Valor;Valor",
    "ages": "Total|All ages;Total|Tous âges|Ensemble;Total|Todas las edades;Total|Todas as idades",
    "unstated": "Not stated|Age not stated|Unknown;Non déclaré|ND;No especificado|Ignorado;"
    "Idade ignorada|Sem declaração",
    "range": "{}-{}|{} – {}|{}  --  {}|{} to {} years|{:02}-{:02};{} à {} ans|{}-{} ans|{} - {};"
    "De {} a {} años|{} a {}|{}-{};{} a {} anos|De {} a {} anos|{}-{}",
    "open": "{}+|{} and above|{} years and over|{} & over|{} or more|>={};"
    "{} ans et plus|{} ans ou +|{} et +;{} y más|De {} años y más|{} años o más;"
    "{} anos ou mais|{} e mais|{} +",
    "single": "{}|{} years;{} ans|{};{} años|{};{} anos|{}",
    "title": "Table 4.2: Population by literacy, age and sex, {}, {}|"
    "{}: literacy status of the household population by five-year age group, {} census;"
    "Tableau 12 : Répartition de la population résidente selon l'alphabétisation, {}, RGPH {}|"
    "{} {} - Aptitude à lire et à écrire par groupe d'âges selon le sexe;"
    "Cuadro 7. {}: población por condición de alfabetismo, según sexo y edad. Censo {}|"
    "{}. Alfabetismo de la población censada en viviendas particulares, año {};"
    "Tabela 1.3 - Pessoas residentes, por alfabetização, segundo o sexo e a idade - {} - {}|"
    "Quadro 9. População segundo a condição de alfabetização. {}, {}",
    "note": "Source: National Statistical Office|1/ Excludes the institutional population.|"
    "Note: Figures may not add up to totals because of rounding.;"
    "Source : Institut national de la statistique|(1) Ménages ordinaires seulement.;"
    "Fuente: Instituto Nacional de Estadística|1/ Excluye a 1 250 personas sin hogar.;"
    "Fonte: Instituto Nacional de Estatística|(1) Inclusive as pessoas sem declaração de idade.",
}
COUNTRIES = (("KEN", "Kenya"), ("SEN", "Sénégal"), ("PER", "Perú"), ("MOZ", "Moçambique"))
PROVINCES = {"Kalemba": 0.3, "Torvia": 0.7}
MEASURES = (
    "total literate|total illiterate|literate illiterate|total literate illiterate|rate|lack|share|"
    "total literate rate|total illiterate lack|literate illiterate total rate|total rate|"
    "total literate illiterate unknown|literate illiterate unknown total"
)
YEAR = 2015


def spaced(line, start, step):
    """With an empty column before each run of figures."""
    runs = (line[at : at + step] for at in range(start, len(line), step))
    return line[:start] + [cell for run in runs for cell in (None, *run)]


class RandomTable:
    """One table: `write` saves it, and `rate` gives what a reader should find in it."""

    def __init__(self, seed):
        self.dice = dice = random.Random(seed)
        self.language = dice.randrange(4)
        self.country, self.name = COUNTRIES[self.language]
        self.case = dice.choice([str, str, str.upper, str.lower])
        self.accents, self.manner = dice.random() < 0.7, dice.randrange(12)
        self.words = {key: self.choose_word(key) for key in WORDS}
        self.suffix = dice.choice([".xlsx", ".csv", ".csv", ".tsv"])
        self.as_text = self.suffix != ".xlsx" or dice.random() < 0.3
        self.decimal = dice.choice(".,")
        self.thousands = dice.choice(["", " ", "\u00a0", "." if self.decimal == "," else ","])
        self.marked, self.dated, self.holes = (dice.random() < 0.15 for _ in range(3))
        self.levels = self.choose_levels()
        population = read_builtin(self.country)
        row = YEAR - population.first_year
        self.people = {"male": population.male[row], "female": population.female[row]}

    def choose_word(self, key):
        words = WORDS[key].split(";")[self.language].split("|")
        word = words[self.manner % len(words)] if "male" in key else self.dice.choice(words)
        if self.accents:
            return word
        return (
            unicodedata.normalize("NFD", word.replace("’", "'").replace("–", "-"))
            .encode("ascii", "ignore")
            .decode()
        )

    def choose_levels(self):
        pick, chance = self.dice.choice, self.dice.random
        first, top, width = pick([5, 10, 15, 15]), pick([65, 75, 85]), pick([5, 5, 10])
        ages = [(age, age + 4) for age in range(first, 15, 5)]
        ages += [(age, age) for age in range(15, 25)] if chance() < 0.2 else [(15, 19), (20, 24)]
        ages += [*((age, age + width - 1) for age in range(25, top, width)), (top, None)]
        self.groups = [group for group in ages if group[0] >= 15]
        for extra in ("ages", (15, None), (15, 24)):
            if chance() < 0.35:
                ages.insert(pick([0, len(ages)]), extra)
        self.first = first
        measures = pick(MEASURES.split("|")).split()
        sexes = pick(["male female", "both male female", "male female both", "female male"])
        levels = {"age": ages, "measure": measures, "sex": sexes.split()}
        self.counted = len({"total", "literate", "illiterate"} & {*measures}) > 1
        if self.counted and chance() < 0.2:
            ages.append("unstated")
        if {*measures} <= {"total", "literate", "illiterate", "unknown"} and chance() < 0.25:
            levels["unit"] = ["count", "percent"]
        if chance() < 0.3:
            orders = ["all urban rural", "urban rural all", "urban rural"]
            levels["residence"] = pick(orders[: 2 + self.counted]).split()
        if chance() < 0.15:
            levels["area"] = pick([[self.name, *PROVINCES], [*PROVINCES, self.name]])
        return levels

    def counts(self, sex, age, residence="all", area=None):
        """The total and the illiterate."""
        first, last = {"ages": (self.first, None), "unstated": (101, 101)}.get(age, age)
        total = illiterate = 0
        for one, (place, part), (province, share) in product(
            self.people, (("urban", 0.4), ("rural", 0.6)), PROVINCES.items()
        ):
            if sex in (one, "both") and residence in (place, "all"):
                if area in PROVINCES and area != province:
                    continue
                people = [*self.people[one][:101], 900]
                for year in range(first, (last or 100 + (age == "ages" and self.unstated)) + 1):
                    count = int(people[year] * part * share) + 5
                    risk = (0.03 + 0.005 * year) * (1.3 if one == "female" else 1)
                    total += count
                    illiterate += round(count * risk * (0.4 + part) * (1.2 - share / 2))
        return total, illiterate

    @property
    def unstated(self):
        return "unstated" in self.levels["age"]

    def rate(self, sex, age):
        total, illiterate = self.counts(sex, age)
        return 1 - illiterate / total

    def figure(self, at):
        measure, measures = at["measure"], self.levels["measure"]
        total, illiterate = self.counts(
            at["sex"], at["age"], at.get("residence", "all"), at.get("area")
        )
        counts = {"total": total, "literate": total - illiterate, "illiterate": illiterate}
        if "unknown" in measures:
            counts |= {"unknown": total // 30, "total": total + total // 30}
        if at.get("unit") == "percent":
            value = round(100 * counts[measure] / counts["total"], 1)
        elif measure in counts:
            value = counts[measure]
            redundant = measure == "illiterate" and {*counts} <= {*measures}
            if self.holes and redundant and self.dice.random() < 0.05:
                return self.dice.choice(["...", "-", "n", "…", None])
        else:
            part = illiterate if measure == "lack" else total - illiterate
            value = round(part / total, 3) if measure == "share" else round(100 * part / total, 1)
        mark = self.dice.choice(["*", " a", " (1)", "¹", " 1/"] + [""] * 60) if self.marked else ""
        if not (self.as_text or mark):
            return value
        return f"{value:,}".translate({44: self.thousands, 46: self.decimal}) + mark

    def label(self, key):
        if not isinstance(key, tuple):
            return self.case(self.words.get(key, key))
        first, last = key
        if self.dated and key in ((5, 9), (10, 14)):
            if self.suffix == ".xlsx":
                return datetime(2014, 10, 1) if first == 10 else datetime(2020, 5, 9)
            return "Oct-14" if first == 10 else "9-May"
        form = "open" if last is None else "single" if first == last else "range"
        mark = " 1/" if self.marked and last is None else ""
        return self.case(self.words[form].format(first, last)) + mark

    def combinations(self, names):
        keys = product(*(self.levels[name] for name in names))
        return [dict(zip(names, key, strict=True)) for key in keys]

    def labels(self, places, names, repeat):
        """A line of labels for each name; one that goes on is left blank, as under a merge."""
        lines = []
        for depth in range(1, len(names) + 1):
            line = []
            for key, run in groupby(places, lambda at, n=depth: [at[name] for name in names[:n]]):
                text = self.label(key[-1])
                line += [text, *[text if repeat else None] * (len([*run]) - 1)]
            lines.append(line)
        return lines

    def header(self, down, across, style):
        lines = self.labels(self.combinations(across), across, style["repeat"] or style["flat"])
        if style["flat"] and lines and "age" not in across:
            lines = [[" - ".join(parts) for parts in zip(*lines, strict=True)]]
        elif style["centred"] and len(lines) == 2 and None in lines[0] and len({*lines[0]}) > 2:
            shift = (len(self.levels[across[1]]) - 1) // 2
            lines[0] = [None] * shift + lines[0][: len(lines[0]) - shift]
        lines = lines or [[self.label("value")]]
        corner = [[None] * len(down) for _ in lines]
        corner[-style["corner"]] = [self.label(name) for name in down]
        lines = [left + right for left, right in zip(corner, lines, strict=True)]
        numbers = [f"({n + 1})" if style["corner"] else n + 1 for n in range(len(lines[0]))]
        return [*lines, numbers] if style["numbers"] else lines

    def sheet(self, fixed, heading, down, across, style):
        columns, rows = self.combinations(across), self.combinations(down)
        header = self.header(down, across, style)
        stubs = [*zip(*self.labels(rows, down, style["repeat"]), strict=True)]
        has_sums = style["sums"] and down == ["age"] and not style["again"]
        lines, before = [] if style["again"] else [*header], {}
        for block in self.combinations(heading):
            lines += [[]] * style["gaps"]
            for depth, key in enumerate(block.values(), start=1):
                outer = dict([*block.items()][:depth])
                if style["repeat"] or not outer.items() <= before.items():
                    lines.append([self.label(key)])
            before = block
            if has_sums and block:  # the heading is also the row of all ages
                lines[-1] += [self.figure(fixed | block | {"age": "ages"} | c) for c in columns]
            lines += header if style["again"] else []
            for stub, row in zip(stubs, rows, strict=True):
                if not (has_sums and block and row["age"] == "ages"):
                    lines.append([*stub, *(self.figure(fixed | block | row | c) for c in columns)])
        if style["spacers"] and len(across) > 1:
            step = len(self.levels[across[-1]])
            lines = [spaced(line, len(down), step) for line in lines]
        title = [[self.case(self.words["title"].format(self.name, YEAR))]]
        lines = title + [[]] * style["gaps"] + lines + [[], [self.words["note"]]] * style["note"]
        return [[None] * style["margin"] + line for line in lines]

    def write(self, folder: Path) -> Path:
        dice = self.dice
        switches = [
            "repeat",
            "flat",
            "corner",
            "numbers",
            "again",
            "gaps",
            "note",
            "margin",
            "centred",
            "sums",
            "spacers",
        ]
        style = {name: dice.random() < 0.35 for name in switches}
        tabs, heading, down, across = [], [], [], []
        for name in ("area", "residence", "sex", "measure", "unit"):
            homes = [across, across, down]
            if name == "unit":
                homes = [across if "measure" in across else down]
            elif name != "measure":
                homes = [down, heading] if name == "area" else [*homes, heading]
                homes += [tabs] * (self.suffix == ".xlsx" and not tabs)
            if name in self.levels:
                dice.choice(homes).append(name)
        if "unit" not in across:
            dice.shuffle(across)
        if down and len(across) < 2 and dice.random() < 0.3:
            across.append("age")
        else:
            down.insert(dice.choice([len(down), len(down), int("area" in down)]), "age")
        sheets = {
            "".join(map(self.label, fixed.values())) or "Sheet1": self.sheet(
                fixed, heading, down, across, style
            )
            for fixed in self.combinations(tabs)
        }
        path = folder / f"table{self.suffix}"
        (self.save_workbook if self.suffix == ".xlsx" else self.save_text)(path, sheets)
        return path

    def save_workbook(self, path, sheets):
        workbook = openpyxl.Workbook(write_only=True)
        for name, lines in sheets.items():
            sheet = workbook.create_sheet(name)
            for line in lines:
                sheet.append(line)
        workbook.save(path)

    def save_text(self, path, sheets):
        text = io.StringIO()
        separator = "\t" if self.suffix == ".tsv" else self.dice.choice(",;;|")
        csv.writer(text, delimiter=separator).writerows(sheets["Sheet1"])
        path.write_bytes(
            text.getvalue().encode(self.dice.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))
        )
