<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name></name>
    <message>
        <source>A back-test needs observations of the same place in two or more years.</source>
        <translation>Un test rétrospectif exige des observations du même territoire pour au moins deux années.</translation>
    </message>
    <message>
        <source>Estimates left out, as no observations: {count}.</source>
        <translation>Estimations écartées, car ce ne sont pas des observations&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Rural and urban tables left out, as their sums are in: {count}.</source>
        <translation>Tableaux ruraux et urbains écartés, car leur somme est retenue&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Places with one year only: {count} ({names}).</source>
        <translation>Territoires observés une seule année&#xa0;: {count} ({names}).</translation>
    </message>
    <message>
        <source>Not used: {place}. {reason}</source>
        <translation>Non utilisé&#xa0;: {place}. {reason}</translation>
    </message>
    <message>
        <source>Population: {source}</source>
        <translation>Population&#xa0;: {source}</translation>
    </message>
    <message>
        <source>The refined base and the intervals were fitted on UIS&apos;s series of September 2024 and on India&apos;s states. On those data, this is no independent test of them.</source>
        <translation>La base affinée et les intervalles ont été ajustés sur les séries de l’ISU de septembre 2024 et sur les États de l’Inde. Sur ces données, le test n’est donc pas indépendant.</translation>
    </message>
    <message>
        <source>Projected rates are weighted by the later table&apos;s ages.</source>
        <translation>Les taux projetés sont pondérés par la structure par âge du tableau le plus récent.</translation>
    </message>
    <message>
        <source>Warnings on the tables: {count}. The first: {text}</source>
        <translation>Avertissements sur les tableaux&#xa0;: {count}. Le premier&#xa0;: {text}</translation>
    </message>
    <message>
        <source>The first and last years must lie between {first} and {last}, in that order.</source>
        <translation>La première et la dernière année doivent se situer entre {first} et {last}, dans cet ordre.</translation>
    </message>
    <message>
        <source>A population file names no country, but the batch has several. Add its country.</source>
        <translation>Un fichier de population n’indique aucun pays, alors que le lot en compte plusieurs. Ajoutez son pays.</translation>
    </message>
    <message>
        <source>There is no usable observation. {reasons}</source>
        <translation>Aucune observation n’est utilisable. {reasons}</translation>
    </message>
    <message>
        <source>Some counts are for 1 July and some for 1 January, because open tables keep their own date. Choose one on the Population page.</source>
        <translation>Certains effectifs sont au 1er juillet et d’autres au 1er janvier, car les tableaux ouverts gardent leur propre date. Choisissez-en une à la page Population.</translation>
    </message>
    <message>
        <source>These have a scenario of their own, but the batch has no results from them: {places}.</source>
        <translation>Ces territoires ont leur propre scénario, mais aucun résultat dans le lot&#xa0;: {places}.</translation>
    </message>
    <message>
        <source>{file} redefines: {names}.</source>
        <translation>{file} redéfinit&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>Areas inside a country are not added to regions.</source>
        <translation>Les zones infranationales ne sont pas ajoutées aux régions.</translation>
    </message>
    <message>
        <source>Regions include imputed people, who do not count as covered. {method}</source>
        <translation>Les régions comprennent des personnes imputées, qui ne comptent pas dans la couverture. {method}</translation>
    </message>
    <message>
        <source>Regional rates and counts leave out the countries without data. Coverage is the share of a region&apos;s people who live in countries with data.</source>
        <translation>Les taux et effectifs régionaux excluent les pays sans données. La couverture est la part des habitants d’une région qui vivent dans un pays avec données.</translation>
    </message>
    <message>
        <source>Under {percent}% of adults are covered, so the figures may not describe the region: {names}.</source>
        <translation>Moins de {percent}&#xa0;% des adultes sont couverts&#xa0;; les chiffres risquent donc de ne pas représenter la région&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>Regions with no data, and so no results: {names}.</source>
        <translation>Régions sans données, donc sans résultats&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>These countries do not give males and females separately, so coverage differs by sex, and the sexes need not add up to both: {codes}.</source>
        <translation>Ces pays ne distinguent pas les hommes des femmes&#xa0;; la couverture varie donc selon le sexe, et la somme des sexes peut différer de l’ensemble&#xa0;: {codes}.</translation>
    </message>
    <message>
        <source>These have no known population, and count in no region&apos;s coverage: {codes}.</source>
        <translation>Ces pays, de population inconnue, ne comptent dans la couverture d’aucune région&#xa0;: {codes}.</translation>
    </message>
    <message>
        <source>No region is called &quot;{name}&quot;. Nearest: {names}.</source>
        <translation>Aucune région ne s’appelle «&#xa0;{name}&#xa0;». Noms les plus proches&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>No table of {place} in another year was found. If a file needs your help to be read, add it in step 1.</source>
        <translation>Aucun tableau d’une autre année n’a été trouvé pour&#xa0;: {place}. Si la lecture d’un fichier demande votre aide, ajoutez-le à l’étape 1.</translation>
    </message>
    <message>
        <source>There is no scenario &quot;{name}&quot;. Use one of {known}, or a scenario file.</source>
        <translation>Le scénario «&#xa0;{name}&#xa0;» n’existe pas. Utilisez un fichier de scénario ou l’un de ceux-ci&#xa0;: {known}.</translation>
    </message>
    <message>
        <source>This UIS file holds many countries. Use a batch, or name one with --country.</source>
        <translation>Ce fichier de l’ISU contient de nombreux pays. Utilisez un lot, ou indiquez un pays avec --country.</translation>
    </message>
    <message>
        <source>There is no usable observation of {country} as asked. Usable years: {years}. {reasons}</source>
        <translation>{country}&#xa0;: aucune observation utilisable ne répond à la demande. Années utilisables&#xa0;: {years}. {reasons}</translation>
    </message>
    <message>
        <source>Later years were not used. {reasons}</source>
        <translation>Les années plus récentes n’ont pas été utilisées. {reasons}</translation>
    </message>
    <message>
        <source>Several tables are for {year}. Used: {used}. Not used: {others}.</source>
        <translation>Plusieurs tableaux portent sur {year}. Utilisé&#xa0;: {used}. Non utilisés&#xa0;: {others}.</translation>
    </message>
    <message>
        <source>This is a project. Open it in the window and use Listed Tables, or give tables.</source>
        <translation>Ce fichier est un projet. Ouvrez-le dans la fenêtre et utilisez «&#xa0;Tableaux de la liste&#xa0;», ou fournissez des tableaux.</translation>
    </message>
    <message>
        <source>These are results, not observations.</source>
        <translation>Ce sont des résultats, et non des observations.</translation>
    </message>
    <message>
        <source>This project holds no literacy table.</source>
        <translation>Ce projet ne contient aucun tableau d’alphabétisation.</translation>
    </message>
    <message>
        <source>This project holds no table by level of education.</source>
        <translation>Ce projet ne contient aucun tableau par niveau d’instruction.</translation>
    </message>
    <message>
        <source>Pick one of this project&apos;s tables by its country, year or area: {tables}.</source>
        <translation>Désignez l’un des tableaux de ce projet par son pays, son année ou sa zone&#xa0;: {tables}.</translation>
    </message>
    <message>
        <source>No comparison is left. Widen the choice of years, level or sex.</source>
        <translation>Il ne reste aucune comparaison. Élargissez le choix des années, du niveau ou du sexe.</translation>
    </message>
    <message>
        <source>Nothing could be projected. Check the files, countries and year.</source>
        <translation>Rien n’a pu être projeté. Vérifiez les fichiers, les pays et l’année.</translation>
    </message>
    <message>
        <source>A batch takes one scenario for each place. Remove this one: {name}</source>
        <translation>Un lot n’admet qu’un scénario par territoire. Retirez celui-ci&#xa0;: {name}</translation>
    </message>
    <message>
        <source>Two outputs have the same name. Give each its own.</source>
        <translation>Deux fichiers de sortie portent le même nom. Donnez à chacun le sien.</translation>
    </message>
    <message>
        <source>Failed: {text}</source>
        <translation>Échec&#xa0;: {text}</translation>
    </message>
    <message>
        <source>Population: {source}.</source>
        <translation>Population&#xa0;: {source}.</translation>
    </message>
    <message>
        <source>The last year must be {year} or earlier.</source>
        <translation>La dernière année ne peut pas dépasser {year}.</translation>
    </message>
    <message>
        <source>The projection moves in steps of five years from {first}, and ends in {last}.</source>
        <translation>La projection avance par pas de cinq ans à partir de {first} et s’achève en {last}.</translation>
    </message>
    <message>
        <source>{question} Use --{option}.</source>
        <translation>{question} Utilisez --{option}.</translation>
    </message>
    <message>
        <source>The template&apos;s name must end in .xlsx.</source>
        <translation>Le nom du modèle doit se terminer par .xlsx.</translation>
    </message>
    <message>
        <source>This file exists. Choose another name.</source>
        <translation>Ce fichier existe déjà. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Written: {file}</source>
        <translation>Fichier écrit&#xa0;: {file}</translation>
    </message>
    <message>
        <source>Error: {text}</source>
        <translation>Erreur&#xa0;: {text}</translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translation>Avertissement&#xa0;: {text}</translation>
    </message>
    <message>
        <source>Notice: {text}</source>
        <translation>Remarque&#xa0;: {text}</translation>
    </message>
    <message>
        <source>* In use. Results are for {date}.</source>
        <translation>* En service. Les résultats sont au {date}.</translation>
    </message>
    <message>
        <source>--formulas needs a workbook to write: add --out FILE.xlsx.</source>
        <translation>--formulas exige un classeur à écrire&#xa0;: ajoutez --out FICHIER.xlsx.</translation>
    </message>
    <message>
        <source>{place}, jump-off year {year}. Scenario: {scenario}. Population: {source}.</source>
        <translation>{place}, année de base {year}. Scénario&#xa0;: {scenario}. Population&#xa0;: {source}.</translation>
    </message>
    <message>
        <source>Illiterate</source>
        <translation>Analphabètes</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Année</translation>
    </message>
    <message>
        <source>{file}: The name of a scenario file must end in .toml.</source>
        <translation>{file}&#xa0;: le nom d’un fichier de scénario doit se terminer par .toml.</translation>
    </message>
    <message>
        <source>{file} was not written: nothing meets the target.</source>
        <translation>{file} n’a pas été écrit&#xa0;: rien ne permet d’atteindre la cible.</translation>
    </message>
    <message>
        <source>Give the target and its year, as in: --target 74 --year 2015.</source>
        <translation>Indiquez la cible et son année, par exemple&#xa0;: --target 74 --year 2015.</translation>
    </message>
    <message>
        <source>{place}, jump-off year {year}. Population: {source}.</source>
        <translation>{place}, année de base {year}. Population&#xa0;: {source}.</translation>
    </message>
    <message>
        <source>{what}: the scenario gives {given} numbers, but the table has {count} levels. Give one for each level.</source>
        <translation>{what}&#xa0;: le scénario donne {given} nombres, mais le tableau compte {count} niveaux. Donnez-en un par niveau.</translation>
    </message>
    <message>
        <source>The table is for {year}, but the population and rates allow a start only from {first} to {last}. Check the year, or choose another population.</source>
        <translation>Le tableau porte sur {year}, mais la population et les taux ne permettent un départ qu’entre {first} et {last}. Vérifiez l’année ou choisissez une autre population.</translation>
    </message>
    <message>
        <source>The table has no men or no women aged {ages}. Both are needed.</source>
        <translation>Le tableau ne compte aucun homme ou aucune femme de {ages} ans. Les deux sexes sont nécessaires.</translation>
    </message>
    <message>
        <source>The table has no males or no females aged {ages}. They take the levels of the group before.</source>
        <translation>Le tableau ne compte aucun homme ou aucune femme de {ages} ans. Ils prennent les niveaux du groupe précédent.</translation>
    </message>
    <message>
        <source>Ages {ages} span several five-year groups, which all take the same shares of each level.</source>
        <translation>Les âges {ages} couvrent plusieurs groupes quinquennaux, qui prennent tous la même répartition par niveau.</translation>
    </message>
    <message>
        <source>The table ends with ages {ages}. Older people take that group&apos;s levels.</source>
        <translation>Le tableau s’arrête au groupe {ages}. Les personnes plus âgées prennent les niveaux de ce groupe.</translation>
    </message>
    <message>
        <source>The table gives no levels below age {age}.</source>
        <translation>Le tableau ne donne aucun niveau avant {age} ans.</translation>
    </message>
    <message>
        <source>The UN has no figures for {area}, so it is projected in free mode from the table&apos;s own counts, with the whole country&apos;s birth, death and migration rates. Enter its own rates before publishing counts.</source>
        <translation>L’ONU n’a pas de chiffres pour la zone {area}&#xa0;: elle est donc projetée en mode libre, à partir des effectifs du tableau, avec les taux de fécondité, de mortalité et de migration du pays entier. Saisissez ses propres taux avant de publier des effectifs.</translation>
    </message>
    <message>
        <source>The table holds {ratio:,.3g} times as many people as the UN counts at those ages. Check that it is for the whole country, and in persons.</source>
        <translation>Le tableau compte {ratio:,.3g} fois l’effectif que donne l’ONU à ces âges. Vérifiez qu’il porte sur le pays entier et qu’il est en personnes.</translation>
    </message>
    <message>
        <source>The population allows a projection only to {year}.</source>
        <translation>La population ne permet une projection que jusqu’en {year}.</translation>
    </message>
    <message>
        <source>{what}: the value must be between {low:,g} and {high:,g}, not {value:,g}.</source>
        <translation>{what}&#xa0;: la valeur doit être comprise entre {low:,g} et {high:,g}&#xa0;; elle est de {value:,g}.</translation>
    </message>
    <message>
        <source>{what} is not given by age. Leave the age out.</source>
        <translation>{what}&#xa0;: cette valeur ne se donne pas par âge. Omettez l’âge.</translation>
    </message>
    <message>
        <source>{what}: the age must be the first of a group: {ages}.</source>
        <translation>{what}&#xa0;: l’âge doit être le premier d’un groupe&#xa0;: {ages}.</translation>
    </message>
    <message>
        <source>Transition to a level (%)</source>
        <translation>Transition vers un niveau (%)</translation>
    </message>
    <message>
        <source>Total fertility (children per woman)</source>
        <translation>Indice de fécondité (enfants par femme)</translation>
    </message>
    <message>
        <source>Births a year per 1,000 women</source>
        <translation>Naissances par an pour 1&#xa0;000 femmes</translation>
    </message>
    <message>
        <source>Life expectancy at birth (years)</source>
        <translation>Espérance de vie à la naissance (ans)</translation>
    </message>
    <message>
        <source>Deaths a year per 1,000 people</source>
        <translation>Décès par an pour 1&#xa0;000 personnes</translation>
    </message>
    <message>
        <source>Net migrants a year</source>
        <translation>Solde migratoire annuel</translation>
    </message>
    <message>
        <source>Boys born per 100 girls</source>
        <translation>Garçons nés pour 100 filles</translation>
    </message>
    <message>
        <source>{first} to {last} runs backwards. Swap the two.</source>
        <translation>L’intervalle de {first} à {last} est à l’envers. Inversez les deux bornes.</translation>
    </message>
    <message>
        <source>{what} is not given by sex. Leave the sex out.</source>
        <translation>{what}&#xa0;: cette valeur ne se donne pas par sexe. Omettez le sexe.</translation>
    </message>
    <message>
        <source>{what} is not given by level. Leave the level out.</source>
        <translation>{what}&#xa0;: cette valeur ne se donne pas par niveau. Omettez le niveau.</translation>
    </message>
    <message>
        <source>A transition needs the level that it leads to.</source>
        <translation>Une transition doit indiquer le niveau auquel elle mène.</translation>
    </message>
    <message>
        <source>Age of entry</source>
        <translation>Âge d’entrée</translation>
    </message>
    <message>
        <source>Enrolment ratio (%)</source>
        <translation>Taux de scolarisation (%)</translation>
    </message>
    <message>
        <source>Still in school (%)</source>
        <translation>Encore scolarisés (%)</translation>
    </message>
    <message>
        <source>A milestone cannot be later than {year}.</source>
        <translation>Un jalon ne peut pas être postérieur à {year}.</translation>
    </message>
    <message>
        <source>Milestone (%)</source>
        <translation>Jalon (%)</translation>
    </message>
    <message>
        <source>No education</source>
        <translation>Sans instruction</translation>
    </message>
    <message>
        <source>Primary</source>
        <translation>Primaire</translation>
    </message>
    <message>
        <source>Secondary</source>
        <translation>Secondaire</translation>
    </message>
    <message>
        <source>Tertiary</source>
        <translation>Supérieur</translation>
    </message>
    <message>
        <source>The years of schooling of &quot;{level}&quot; must be between 0 and {most}.</source>
        <translation>Les années d’études du niveau «&#xa0;{level}&#xa0;» doivent être comprises entre 0 et {most}.</translation>
    </message>
    <message>
        <source>Incomplete primary</source>
        <translation>Primaire incomplet</translation>
    </message>
    <message>
        <source>Lower secondary</source>
        <translation>Secondaire 1er cycle</translation>
    </message>
    <message>
        <source>Upper secondary</source>
        <translation>Secondaire 2e cycle</translation>
    </message>
    <message>
        <source>Post-secondary</source>
        <translation>Postsecondaire</translation>
    </message>
    <message>
        <source>Literate</source>
        <translation>Alphabètes</translation>
    </message>
    <message>
        <source>There must be two or more levels, each with its own name.</source>
        <translation>Il faut au moins deux niveaux, chacun avec son propre nom.</translation>
    </message>
    <message>
        <source>&quot;{higher}&quot; comes after &quot;{lower}&quot;, so it cannot stand for less schooling. Change the order of the levels, or their years and stages.</source>
        <translation>«&#xa0;{higher}&#xa0;» vient après «&#xa0;{lower}&#xa0;» et ne peut donc pas correspondre à des études plus courtes. Modifiez l’ordre des niveaux, ou leurs années et leurs cycles.</translation>
    </message>
    <message>
        <source>The scenario names the level &quot;{name}&quot;, but the table has only these: {names}.</source>
        <translation>Le scénario cite le niveau «&#xa0;{name}&#xa0;», mais le tableau n’a que ceux-ci&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>The last year must be {year} or later.</source>
        <translation>La dernière année ne peut pas précéder {year}.</translation>
    </message>
    <message>
        <source>Matched to the UN</source>
        <translation>Calé sur l’ONU</translation>
    </message>
    <message>
        <source>The population by age and sex is the UN&apos;s. Only its education changes.</source>
        <translation>La population par âge et sexe est celle de l’ONU. Seule son instruction change.</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>Education changes births and deaths, and so the size of the population.</source>
        <translation>L’instruction modifie les naissances et les décès, donc l’effectif de la population.</translation>
    </message>
    <message>
        <source>Constant enrolment numbers</source>
        <translation>Effectifs scolarisés constants</translation>
    </message>
    <message>
        <source>The same number of people reach each level as now, whatever a cohort&apos;s size.</source>
        <translation>Autant de personnes qu’aujourd’hui atteignent chaque niveau, quelle que soit la taille de la cohorte.</translation>
    </message>
    <message>
        <source>Constant enrolment rates</source>
        <translation>Taux de scolarisation constants</translation>
    </message>
    <message>
        <source>The same share of each cohort moves on to each level as now.</source>
        <translation>La même part de chaque cohorte qu’aujourd’hui accède à chaque niveau.</translation>
    </message>
    <message>
        <source>Global education trend</source>
        <translation>Tendance mondiale</translation>
    </message>
    <message>
        <source>Each level spreads at the world&apos;s average pace of 1970 to 2000.</source>
        <translation>Chaque niveau se diffuse au rythme mondial moyen de 1970 à 2000.</translation>
    </message>
    <message>
        <source>Fast track</source>
        <translation>Voie accélérée</translation>
    </message>
    <message>
        <source>The global trend, but at least 99% primary by 2015, 50% secondary by 2030, and 90% secondary and 60% tertiary by 2050.</source>
        <translation>La tendance mondiale, avec au moins 99&#xa0;% au primaire en 2015, 50&#xa0;% au secondaire en 2030, puis 90&#xa0;% au secondaire et 60&#xa0;% au supérieur en 2050.</translation>
    </message>
    <message>
        <source>Sustainable Development Goals</source>
        <translation>Objectifs de développement durable</translation>
    </message>
    <message>
        <source>Primary school for all by 2025, and secondary school for all by 2030.</source>
        <translation>Le primaire pour tous d’ici à 2025, et le secondaire pour tous d’ici à 2030.</translation>
    </message>
    <message>
        <source>Goals and fast tertiary</source>
        <translation>ODD et essor du supérieur</translation>
    </message>
    <message>
        <source>The Sustainable Development Goals, and 60% tertiary by 2050.</source>
        <translation>Les objectifs de développement durable, et 60&#xa0;% au supérieur d’ici à 2050.</translation>
    </message>
    <message>
        <source>National trend</source>
        <translation>Tendance nationale</translation>
    </message>
    <message>
        <source>The gain between the table&apos;s two youngest cohorts at each level goes on.</source>
        <translation>À chaque niveau, le progrès entre les deux plus jeunes cohortes du tableau se poursuit.</translation>
    </message>
    <message>
        <source>Primary school for all</source>
        <translation>Primaire pour tous</translation>
    </message>
    <message>
        <source>Girls catch up with boys in 15 years, and all enter primary school in 25.</source>
        <translation>Les filles rattrapent les garçons en 15 ans, et tous entrent au primaire en 25 ans.</translation>
    </message>
    <message>
        <source>UN rates by level</source>
        <translation>Taux de l’ONU par niveau</translation>
    </message>
    <message>
        <source>Each level has the rates that give the UN&apos;s births under the global education trend. More education than that means fewer births.</source>
        <translation>Chaque niveau a les taux qui donnent les naissances de l’ONU sous la tendance mondiale. Plus d’instruction entraîne moins de naissances.</translation>
    </message>
    <message>
        <source>Constant fertility</source>
        <translation>Fécondité constante</translation>
    </message>
    <message>
        <source>Each level keeps the rates of the first period.</source>
        <translation>Chaque niveau garde les taux de la première période.</translation>
    </message>
    <message>
        <source>Gradual decline</source>
        <translation>Baisse progressive</translation>
    </message>
    <message>
        <source>All levels change at one pace for 35 years: that which leads to the UN&apos;s fertility with constant enrolment rates.</source>
        <translation>Tous les niveaux évoluent pendant 35 ans au même rythme&#xa0;: celui qui mène à la fécondité de l’ONU à taux de scolarisation constants.</translation>
    </message>
    <message>
        <source>Rapid decline</source>
        <translation>Baisse rapide</translation>
    </message>
    <message>
        <source>Each level&apos;s past decline goes on until it reaches a floor.</source>
        <translation>La baisse passée de chaque niveau se poursuit jusqu’à un plancher.</translation>
    </message>
    <message>
        <source>Slow decline</source>
        <translation>Baisse lente</translation>
    </message>
    <message>
        <source>Each level&apos;s past decline goes on at half its pace until it reaches a floor.</source>
        <translation>La baisse passée de chaque niveau se poursuit, deux fois moins vite, jusqu’à un plancher.</translation>
    </message>
    <message>
        <source>Desired family size at once</source>
        <translation>Fécondité désirée, d’emblée</translation>
    </message>
    <message>
        <source>After the first period, all women have the number of children they want.</source>
        <translation>Après la première période, toutes les femmes ont le nombre d’enfants qu’elles désirent.</translation>
    </message>
    <message>
        <source>Desired family size by cohort</source>
        <translation>Fécondité désirée, par cohorte</translation>
    </message>
    <message>
        <source>Young women have the number of children they want, one cohort after another.</source>
        <translation>Les jeunes femmes ont le nombre d’enfants qu’elles désirent, une cohorte après l’autre.</translation>
    </message>
    <message>
        <source>Towards the desired family size</source>
        <translation>Vers la fécondité désirée</translation>
    </message>
    <message>
        <source>Women with little schooling come down to the number they want in 50 years. The others stay 10% below it.</source>
        <translation>Les femmes peu instruites descendent en 50 ans au nombre désiré. Les autres restent 10&#xa0;% en dessous.</translation>
    </message>
    <message>
        <source>National target</source>
        <translation>Cible nationale</translation>
    </message>
    <message>
        <source>All levels are scaled to give the UN&apos;s total fertility, or the one you enter.</source>
        <translation>Tous les niveaux sont calés sur l’indice de fécondité de l’ONU, ou sur celui que vous saisissez.</translation>
    </message>
    <message>
        <source>National target, high</source>
        <translation>Cible nationale haute</translation>
    </message>
    <message>
        <source>The national target, and half a child more after the first period.</source>
        <translation>La cible nationale, plus un demi-enfant après la première période.</translation>
    </message>
    <message>
        <source>National target, low</source>
        <translation>Cible nationale basse</translation>
    </message>
    <message>
        <source>The national target, and half a child less after the first period.</source>
        <translation>La cible nationale, moins un demi-enfant après la première période.</translation>
    </message>
    <message>
        <source>UN death rates</source>
        <translation>Mortalité de l’ONU</translation>
    </message>
    <message>
        <source>Death rates change as the UN projects.</source>
        <translation>Les taux de mortalité suivent les projections de l’ONU.</translation>
    </message>
    <message>
        <source>Constant death rates</source>
        <translation>Mortalité constante</translation>
    </message>
    <message>
        <source>Death rates stay as in the first period.</source>
        <translation>Les taux de mortalité restent ceux de la première période.</translation>
    </message>
    <message>
        <source>As the UN&apos;s population implies</source>
        <translation>Déduite de la population de l’ONU</translation>
    </message>
    <message>
        <source>Migration is the change in the UN&apos;s cohorts that births and deaths leave.</source>
        <translation>La migration est la variation des cohortes de l’ONU que n’expliquent ni les naissances ni les décès.</translation>
    </message>
    <message>
        <source>No migration</source>
        <translation>Aucune migration</translation>
    </message>
    <message>
        <source>Nobody enters or leaves the country.</source>
        <translation>Personne n’entre dans le pays ni n’en sort.</translation>
    </message>
    <message>
        <source>Relative fertility</source>
        <translation>Fécondité relative</translation>
    </message>
    <message>
        <source>Difference in life expectancy at 15 (years)</source>
        <translation>Écart d’espérance de vie à 15 ans (ans)</translation>
    </message>
    <message>
        <source>Relative chance of migrating</source>
        <translation>Propension relative à migrer</translation>
    </message>
    <message>
        <source>Change in fertility (% a year)</source>
        <translation>Variation de la fécondité (% par an)</translation>
    </message>
    <message>
        <source>Desired number of children</source>
        <translation>Nombre d’enfants désiré</translation>
    </message>
    <message>
        <source>Change in desired children (per decade)</source>
        <translation>Variation du nombre désiré (par décennie)</translation>
    </message>
    <message>
        <source>Floor of fertility</source>
        <translation>Plancher de fécondité</translation>
    </message>
    <message>
        <source>{base}, free</source>
        <translation>{base}, libre</translation>
    </message>
    <message>
        <source>{base}, edited</source>
        <translation>{base} (modifié)</translation>
    </message>
    <message>
        <source>There is no scenario called &quot;{name}&quot;. Choose one of: {names}.</source>
        <translation>Aucun scénario ne s’appelle «&#xa0;{name}&#xa0;». Choisissez parmi&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>Conservative</source>
        <translation>Conservateur</translation>
    </message>
    <message>
        <source>Gradual</source>
        <translation>Progressif</translation>
    </message>
    <message>
        <source>Modern</source>
        <translation>Moderne</translation>
    </message>
    <message>
        <source>Matched mode keeps the UN&apos;s population, so the scenario&apos;s own national rates, its rules for births, deaths and migration, and the table&apos;s own counts are not used. Choose free mode to use them.</source>
        <translation>Le mode calé garde la population de l’ONU&#xa0;: les taux nationaux du scénario, ses règles de fécondité, de mortalité et de migration, ainsi que les effectifs du tableau, ne sont donc pas utilisés. Choisissez le mode libre pour les utiliser.</translation>
    </message>
    <message>
        <source>Mean years of schooling are based on these years: {values}.</source>
        <translation>La durée moyenne des études repose sur ces nombres d’années&#xa0;: {values}.</translation>
    </message>
    <message>
        <source>Relative fertility is an assumption, from Tunisia in 1989: {values}. Enter the country&apos;s own.</source>
        <translation>La fécondité relative est une hypothèse, tirée de la Tunisie en 1989&#xa0;: {values}. Saisissez celle du pays.</translation>
    </message>
    <message>
        <source>Differences in life expectancy at 15 are averages of other countries: {values}.</source>
        <translation>Les écarts d’espérance de vie à 15 ans sont des moyennes d’autres pays&#xa0;: {values}.</translation>
    </message>
    <message>
        <source>Each level&apos;s past change in fertility is taken to be the nation&apos;s in the ten years before the base, {change:.1f}% a year. That overstates the decline within levels. Enter each level&apos;s own.</source>
        <translation>La variation passée de la fécondité de chaque niveau est supposée égale à celle du pays dans les dix ans précédant l’année de base, soit {change:.1f}&#xa0;% par an. Cela surestime la baisse au sein des niveaux. Saisissez celle de chaque niveau.</translation>
    </message>
    <message>
        <source>The nation&apos;s fertility did not fall in the ten years before the base, so no level&apos;s falls here, and the rapid and slow declines are the same. Enter each level&apos;s own change.</source>
        <translation>La fécondité du pays n’a pas baissé dans les dix ans précédant l’année de base&#xa0;: elle ne baisse donc ici à aucun niveau, et les baisses rapide et lente sont identiques. Saisissez la variation de chaque niveau.</translation>
    </message>
    <message>
        <source>Desired children are an assumption, related to actual fertility as in Tanzania in 2010: {values}. Enter the country&apos;s own.</source>
        <translation>Le nombre d’enfants désiré est une hypothèse, liée à la fécondité réelle comme en Tanzanie en 2010&#xa0;: {values}. Saisissez celui du pays.</translation>
    </message>
    <message>
        <source>Relative fertility mixes your numbers with Tunisia&apos;s: {values}. They count in proportion to one another, so enter every level&apos;s.</source>
        <translation>La fécondité relative mêle vos valeurs à celles de la Tunisie&#xa0;: {values}. Seuls comptent leurs rapports&#xa0;: saisissez donc celle de chaque niveau.</translation>
    </message>
    <message>
        <source>Milestones are not used with constant enrolment numbers.</source>
        <translation>Les jalons ne sont pas utilisés à effectifs scolarisés constants.</translation>
    </message>
    <message>
        <source>The fast track&apos;s milestones are for reaching at least these levels: {levels}.</source>
        <translation>Les jalons de la voie accélérée visent au moins ces niveaux&#xa0;: {levels}.</translation>
    </message>
    <message>
        <source>Milestones for {years} fall before the first projected year, {first}, and are met in that year.</source>
        <translation>Les jalons de {years} précèdent la première année projetée, {first}, et sont atteints cette année-là.</translation>
    </message>
    <message>
        <source>The milestones are far above the trend: by {year}, no men or no women aged 30-34 stop at &quot;{level}&quot;, since all who reach it must go on.</source>
        <translation>Les jalons dépassent de loin la tendance&#xa0;: en {year}, plus aucun homme ou plus aucune femme de 30-34 ans ne s’arrête au niveau «&#xa0;{level}&#xa0;», car tous ceux qui l’atteignent doivent poursuivre.</translation>
    </message>
    <message>
        <source>The national trend runs too far: by {year}, no men or no women aged 30-34 stop at &quot;{level}&quot;. It is meant for about 30 years.</source>
        <translation>La tendance nationale va trop loin&#xa0;: en {year}, plus aucun homme ou plus aucune femme de 30-34 ans ne s’arrête au niveau «&#xa0;{level}&#xa0;». Elle est conçue pour une trentaine d’années.</translation>
    </message>
    <message>
        <source>Rates for years outside {first} to {last} are not used.</source>
        <translation>Les taux des années hors de la période de {first} à {last} ne sont pas utilisés.</translation>
    </message>
    <message>
        <source>The fertility entered by level is scaled to give the nation&apos;s.</source>
        <translation>La fécondité saisie par niveau est calée sur celle du pays.</translation>
    </message>
    <message>
        <source>Death rates are constant, so those entered after the first period are not used.</source>
        <translation>La mortalité étant constante, les taux saisis après la première période ne sont pas utilisés.</translation>
    </message>
    <message>
        <source>With these rules, national fertility will differ from what you entered. Choose &quot;{rule}&quot; to meet it.</source>
        <translation>Avec ces règles, la fécondité nationale différera de celle que vous avez saisie. Choisissez «&#xa0;{rule}&#xa0;» pour l’atteindre.</translation>
    </message>
    <message>
        <source>Numbers were imported from: {files}.</source>
        <translation>Des valeurs ont été importées depuis&#xa0;: {files}.</translation>
    </message>
    <message>
        <source>Life expectancy at 15</source>
        <translation>Espérance de vie à 15 ans</translation>
    </message>
    <message>
        <source>{what}: the rates entered give {entered:.1f} in {year}, where the UN has {usual:.1f}. Check their file and unit.</source>
        <translation>{what}&#xa0;: les taux saisis donnent {entered:.1f} en {year}, contre {usual:.1f} pour l’ONU. Vérifiez leur fichier et leur unité.</translation>
    </message>
    <message>
        <source>With the nation&apos;s death rates, the differences in life expectancy at 15 come out up to {years:.1f} years from those asked for.</source>
        <translation>Avec la mortalité du pays, les écarts d’espérance de vie à 15 ans s’éloignent de ceux demandés de {years:.1f} an(s) au plus.</translation>
    </message>
    <message>
        <source>Migrants given without an age are taken to be {ages}.</source>
        <translation>Les migrants donnés sans âge sont supposés avoir {ages} ans.</translation>
    </message>
    <message>
        <source>More people were to leave than there are at some ages: {count:,.0f} could not.</source>
        <translation>À certains âges, les départs prévus dépassaient l’effectif&#xa0;: {count:,.0f} n’ont pas pu avoir lieu.</translation>
    </message>
    <message>
        <source>The UN&apos;s fertility is estimated: the built-in rates are scaled in each period to the population&apos;s children under 5.</source>
        <translation>La fécondité de l’ONU est estimée&#xa0;: à chaque période, les taux intégrés sont calés sur les enfants de moins de 5 ans de la population.</translation>
    </message>
    <message>
        <source>In the five years from {year}, the population&apos;s young children change by {percent:.0f}% more than deaths explain, so the estimated births and total fertility are approximate. Import the UN&apos;s rates and use free mode before publishing them.</source>
        <translation>Dans les cinq ans qui suivent {year}, le nombre de jeunes enfants varie de {percent:.0f}&#xa0;% de plus que ne l’expliquent les décès&#xa0;; les naissances et l’indice de fécondité estimés sont donc approximatifs. Importez les taux de l’ONU et utilisez le mode libre avant de les publier.</translation>
    </message>
    <message>
        <source>With the intakes given, more children would reach a level than the one below it, or reach it sooner. They were cut to that level&apos;s.</source>
        <translation>Avec les admissions données, plus d’enfants atteindraient un niveau que le niveau inférieur, ou l’atteindraient plus tôt. Elles ont été ramenées à celles de ce dernier.</translation>
    </message>
    <message>
        <source>The shares still in school are not used. Give a level an age of entry and no enrolment ratio to use them.</source>
        <translation>Les parts encore scolarisées ne sont pas utilisées. Pour les utiliser, donnez à un niveau un âge d’entrée, sans taux de scolarisation.</translation>
    </message>
    <message>
        <source>Everyone starts at &quot;{level}&quot;, so nobody moves to it. Name a higher one.</source>
        <translation>Tout le monde part du niveau «&#xa0;{level}&#xa0;»&#xa0;: personne n’y accède donc. Indiquez un niveau plus élevé.</translation>
    </message>
    <message>
        <source>The intake to &quot;{level}&quot; needs an enrolment ratio, or else the shares still in school at 5-9, 10-14, 15-19 and 20-24, none above the one before.</source>
        <translation>L’admission au niveau «&#xa0;{level}&#xa0;» exige un taux de scolarisation, ou bien les parts encore scolarisées à 5-9, 10-14, 15-19 et 20-24 ans, aucune ne dépassant la précédente.</translation>
    </message>
    <message>
        <source>Every count must be a number, and none may be negative.</source>
        <translation>Chaque effectif doit être un nombre, et aucun ne peut être négatif.</translation>
    </message>
    <message>
        <source>The table must give levels of education from age 15 on.</source>
        <translation>Le tableau doit donner les niveaux d’instruction dès 15 ans.</translation>
    </message>
    <message>
        <source>Ages {younger} are followed by {older}. The groups must have no gap and no overlap.</source>
        <translation>Le groupe {younger} est suivi du groupe {older}. Les groupes doivent se suivre sans lacune ni chevauchement.</translation>
    </message>
    <message>
        <source>{file}: This is an input file. Choose another name.</source>
        <translation>{file}&#xa0;: c’est un fichier d’entrée. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Windows does not allow &quot;{part}&quot; in a name. Choose another.</source>
        <translation>Windows n’admet pas «&#xa0;{part}&#xa0;» dans un nom. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>{file}: There is no such file. Check its name and its folder.</source>
        <translation>{file}&#xa0;: ce fichier n’existe pas. Vérifiez son nom et son dossier.</translation>
    </message>
    <message>
        <source>{file}: This is a folder. Choose a file inside it.</source>
        <translation>{file}&#xa0;: c’est un dossier. Choisissez un fichier qu’il contient.</translation>
    </message>
    <message>
        <source>{file}: The file cannot be read ({reason}). Close it in other programs, or copy it to a folder of your own, and try again.</source>
        <translation>{file}&#xa0;: le fichier est illisible ({reason}). Fermez-le dans les autres programmes, ou copiez-le dans l’un de vos dossiers, puis réessayez.</translation>
    </message>
    <message>
        <source>This is a folder. Give the name of a file.</source>
        <translation>C’est un dossier. Indiquez un nom de fichier.</translation>
    </message>
    <message>
        <source>It is open in another program or read-only. Close it, or choose another name.</source>
        <translation>Il est ouvert dans un autre programme ou en lecture seule. Fermez-le ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Its folder does not exist. Choose another folder.</source>
        <translation>Son dossier n’existe pas. Choisissez un autre dossier.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space, or choose another drive.</source>
        <translation>Le disque est plein. Libérez de l’espace ou choisissez un autre lecteur.</translation>
    </message>
    <message>
        <source>Choose another name or folder ({reason}).</source>
        <translation>Choisissez un autre nom ou un autre dossier ({reason}).</translation>
    </message>
    <message>
        <source>{file}: Not saved, and nothing was changed. {mend}</source>
        <translation>{file}&#xa0;: non enregistré, et rien n’a été modifié. {mend}</translation>
    </message>
    <message>
        <source>Millions</source>
        <translation>Millions</translation>
    </message>
    <message>
        <source>Thousands</source>
        <translation>Milliers</translation>
    </message>
    <message>
        <source>Persons</source>
        <translation>Personnes</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Âge</translation>
    </message>
    <message>
        <source>Copy Chart</source>
        <translation>Copier le graphique</translation>
    </message>
    <message>
        <source>Save Chart…</source>
        <translation>Enregistrer le graphique…</translation>
    </message>
    <message>
        <source>Year in which the cohort is 15</source>
        <translation>Année des 15 ans de la cohorte</translation>
    </message>
    <message>
        <source>Literate (%)</source>
        <translation>Alphabètes (%)</translation>
    </message>
    <message>
        <source>Literacy at age 15. Drag a point to change it.</source>
        <translation>Alphabétisation à 15 ans. Faites glisser un point.</translation>
    </message>
    <message>
        <source>{sex}: 16 fitted cohorts</source>
        <translation>{sex}&#xa0;: 16 cohortes retenues</translation>
    </message>
    <message>
        <source>{sex}: trend</source>
        <translation>{sex}&#xa0;: tendance</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>L’image est dans le presse-papiers.</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dessin SVG</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>Enregistrer le graphique</translation>
    </message>
    <message>
        <source>Saved: {file}</source>
        <translation>Enregistré&#xa0;: {file}</translation>
    </message>
    <message>
        <source>Literate {percent:.1f}%</source>
        <translation>Alphabètes {percent:.1f}&#xa0;%</translation>
    </message>
    <message>
        <source>Illiterate {percent:.1f}%</source>
        <translation>Analphabètes {percent:.1f}&#xa0;%</translation>
    </message>
    <message>
        <source>Literate: {literate:,.0f}
Illiterate: {illiterate:,.0f}</source>
        <translation>Alphabètes&#xa0;: {literate:,.0f}
Analphabètes&#xa0;: {illiterate:,.0f}</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Search countries</source>
        <translation>Rechercher un pays</translation>
    </message>
    <message>
        <source>Countries</source>
        <translation>Pays</translation>
    </message>
    <message>
        <source>With a table</source>
        <translation>Avec tableau</translation>
    </message>
    <message>
        <source>No table yet</source>
        <translation>Sans tableau</translation>
    </message>
    <message>
        <source>{country} has no table yet. Add its file here.</source>
        <translation>{country}&#xa0;: pas encore de tableau. Ajoutez son fichier ici.</translation>
    </message>
    <message>
        <source>Pyramids</source>
        <translation>Pyramides</translation>
    </message>
    <message>
        <source>Attainment</source>
        <translation>Niveau atteint</translation>
    </message>
    <message>
        <source>The run without levels starts with the same rates, but ignores the growing weight of the higher levels.</source>
        <translation>La projection sans niveaux part des mêmes taux, mais ignore le poids croissant des niveaux élevés.</translation>
    </message>
    <message>
        <source>Structure is the part of the change that comes from women&apos;s levels of education. Behaviour is the part that comes from the rates of each level.</source>
        <translation>La structure est la part de la variation due au niveau d’instruction des femmes. Le comportement est la part due aux taux de chaque niveau.</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Fertility</source>
        <translation>Fécondité</translation>
    </message>
    <message>
        <source>Age Structure</source>
        <translation>Structure par âge</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Highest level, ages {ages}, {year}</source>
        <translation>Niveau atteint, {ages}, {year}</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>This table has other levels than the one it replaced, so the scenarios kept their rules but not the numbers that were set in them.</source>
        <translation>Ce tableau n’a pas les mêmes niveaux que celui qu’il remplace&#xa0;: les scénarios gardent leurs règles, mais pas les valeurs qui y étaient saisies.</translation>
    </message>
    <message>
        <source>Summary, tables and Excel charts, with the input, scenarios and sources.</source>
        <translation>Synthèse, tableaux et graphiques Excel, avec les données, les scénarios et les sources.</translation>
    </message>
    <message>
        <source>The same workbook, and the 24 scenarios of the grid.</source>
        <translation>Le même classeur, avec les 24 scénarios de la grille.</translation>
    </message>
    <message>
        <source>A few pages to hand on: headline figures, charts, method and sources.</source>
        <translation>Quelques pages à diffuser&#xa0;: chiffres clés, graphiques, méthode et sources.</translation>
    </message>
    <message>
        <source>Every figure in a row of its own, for databases and other programs.</source>
        <translation>Un chiffre par ligne, pour les bases de données et les autres programmes.</translation>
    </message>
    <message>
        <source>Excel Workbook</source>
        <translation>Classeur Excel</translation>
    </message>
    <message>
        <source>Workbook with the Grid</source>
        <translation>Classeur avec la grille</translation>
    </message>
    <message>
        <source>Country Brief (PDF)</source>
        <translation>Fiche pays (PDF)</translation>
    </message>
    <message>
        <source>CSV File</source>
        <translation>Fichier CSV</translation>
    </message>
    <message>
        <source>scenario grid</source>
        <translation>grille de scénarios</translation>
    </message>
    <message>
        <source>education projection</source>
        <translation>projection de l’instruction</translation>
    </message>
    <message>
        <source>This workspace projects people by level of education. Pick a country, or drop a file on this window: your table by sex, age and level, a download from the Wittgenstein Centre&apos;s data explorer, or a literacy table, which gives two levels.</source>
        <translation>Cet espace projette la population par niveau d’instruction. Choisissez un pays ou déposez un fichier sur cette fenêtre&#xa0;: votre tableau par sexe, âge et niveau, un fichier de l’explorateur de données du Centre Wittgenstein, ou un tableau d’alphabétisation, qui donne deux niveaux.</translation>
    </message>
    <message>
        <source>Education table</source>
        <translation>Tableau d’instruction</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>Âges</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexe</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Pays</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>Use This Table</source>
        <translation>Utiliser ce tableau</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The clipboard holds no table. Copy its cells, with their labels.</source>
        <translation>Le presse-papiers ne contient aucun tableau. Copiez ses cellules, avec leurs libellés.</translation>
    </message>
    <message>
        <source>Pasted table</source>
        <translation>Tableau collé</translation>
    </message>
    <message>
        <source>Read: {place}, {year}. Levels, from the lowest: {levels}.</source>
        <translation>Lu&#xa0;: {place}, {year}. Niveaux, à partir du plus bas&#xa0;: {levels}.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Read Again</source>
        <translation>Relire</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Cycle</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>The years of schooling are assumptions. Type your school system&apos;s.</source>
        <translation>Les années d’études sont des hypothèses. Saisissez celles de votre système scolaire.</translation>
    </message>
    <message>
        <source>Years of schooling</source>
        <translation>Années d’études</translation>
    </message>
    <message>
        <source>As read from {place}</source>
        <translation>Tel que lu dans {place}</translation>
    </message>
    <message>
        <source>&quot;{level}&quot; takes the default rates and school ages of</source>
        <translation>«&#xa0;{level}&#xa0;» prend les taux par défaut et les âges scolaires du niveau</translation>
    </message>
    <message>
        <source>Every level needs its years of schooling.</source>
        <translation>Chaque niveau doit avoir ses années d’études.</translation>
    </message>
    <message>
        <source>Change a level</source>
        <translation>Modifier un niveau</translation>
    </message>
    <message>
        <source>Mean years of schooling</source>
        <translation>Durée moyenne des études</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>Chiffres clés</translation>
    </message>
    <message>
        <source>Assumptions by level</source>
        <translation>Hypothèses par niveau</translation>
    </message>
    <message>
        <source>These are assumptions, not measurements of this country. The relative fertility matters most: replace it with your survey&apos;s total fertility by level.</source>
        <translation>Ce sont des hypothèses, non des mesures de ce pays. La fécondité relative compte le plus&#xa0;: remplacez-la par l’indice de fécondité par niveau de votre enquête.</translation>
    </message>
    <message>
        <source>Relative numbers count only in proportion to one another. Grey ones are not used by the rules in use. Delete brings a column&apos;s defaults back.</source>
        <translation>Seuls comptent les rapports entre valeurs relatives. Les valeurs grisées ne servent pas aux règles en vigueur. Suppr rétablit les valeurs par défaut d’une colonne.</translation>
    </message>
    <message>
        <source>Children per woman</source>
        <translation>Enfants par femme</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>At least (%)</source>
        <translation>Au moins (%)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Milestones</source>
        <translation>Jalons</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>A milestone speeds up the education rule: at least this share of the cohort that completes the level in that year reaches it, or goes further.</source>
        <translation>Un jalon accélère la règle d’instruction&#xa0;: dans la cohorte en âge d’achever le niveau cette année-là, au moins cette part l’atteint ou le dépasse.</translation>
    </message>
    <message>
        <source>Milestones are not used under &quot;{rule}&quot;.</source>
        <translation>Les jalons ne sont pas utilisés avec «&#xa0;{rule}&#xa0;».</translation>
    </message>
    <message>
        <source>Add a milestone</source>
        <translation>Ajouter un jalon</translation>
    </message>
    <message>
        <source>The year must be from {first} to {last}.</source>
        <translation>L’année doit être comprise entre {first} et {last}.</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Prédéfinis</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>By Level</source>
        <translation>Par niveau</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Taux</translation>
    </message>
    <message>
        <source>Enrolment</source>
        <translation>Scolarisation</translation>
    </message>
    <message>
        <source>Import Rates…</source>
        <translation>Importer des taux…</translation>
    </message>
    <message>
        <source>Clear My Numbers</source>
        <translation>Effacer mes valeurs</translation>
    </message>
    <message>
        <source>Keep the rules, and take back what is set on the tabs with a dot.</source>
        <translation>Garde les règles et efface les saisies des onglets marqués d’un point.</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Charger…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>Dernière année</translation>
    </message>
    <message>
        <source>Choose a scenario</source>
        <translation>Choisir un scénario</translation>
    </message>
    <message>
        <source>Change the last year</source>
        <translation>Modifier la dernière année</translation>
    </message>
    <message>
        <source>Enrolment, and each level&apos;s births and deaths, stay as they are.</source>
        <translation>La scolarisation, ainsi que la fécondité et la mortalité de chaque niveau, restent inchangées.</translation>
    </message>
    <message>
        <source>Enrolment stays as it is, and fertility falls at one pace at all levels.</source>
        <translation>La scolarisation reste inchangée et la fécondité baisse au même rythme à tous les niveaux.</translation>
    </message>
    <message>
        <source>As Gradual, but girls catch up and all children enter primary school.</source>
        <translation>Comme Progressif, mais les filles rattrapent leur retard et tous les enfants entrent au primaire.</translation>
    </message>
    <message>
        <source>Schooling follows the national trend, and fertility falls as it has.</source>
        <translation>La scolarisation suit la tendance nationale et la fécondité baisse comme par le passé.</translation>
    </message>
    <message>
        <source>Schooling follows the national trend, and fertility falls half as fast.</source>
        <translation>La scolarisation suit la tendance nationale et la fécondité baisse deux fois moins vite.</translation>
    </message>
    <message>
        <source>The population is the UN&apos;s, and only its education changes</source>
        <translation>La population est celle de l’ONU&#xa0;; seule son instruction change</translation>
    </message>
    <message>
        <source>Education also changes the size of the population</source>
        <translation>L’instruction modifie aussi l’effectif de la population</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Import rates</source>
        <translation>Importer des taux</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tableaux</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taux</translation>
    </message>
    <message>
        <source>Sex or level</source>
        <translation>Sexe ou niveau</translation>
    </message>
    <message>
        <source>Fill Right</source>
        <translation>Recopier à droite</translation>
    </message>
    <message>
        <source>Interpolate</source>
        <translation>Interpoler</translation>
    </message>
    <message>
        <source>Repeat the first rate.</source>
        <translation>Répète le premier taux.</translation>
    </message>
    <message>
        <source>Join the first and the last rate.</source>
        <translation>Relie le premier taux au dernier.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>All women</source>
        <translation>Toutes les femmes</translation>
    </message>
    <message>
        <source>All ages</source>
        <translation>Tous âges</translation>
    </message>
    <message>
        <source>Of those who have the level below, the share that reaches this one within the period. Ages are at its end. Cells that you have set are shaded.</source>
        <translation>Parmi ceux qui ont le niveau inférieur, part qui atteint celui-ci pendant la période. Âges en fin de période. Vos saisies sont colorées.</translation>
    </message>
    <message>
        <source>The grid shows the rates in use. Cells that you have set are shaded.</source>
        <translation>La grille montre les taux en vigueur. Vos saisies sont colorées.</translation>
    </message>
    <message>
        <source>The levels&apos; rates are scaled to give the UN&apos;s births, so only their proportions count. To set them directly, choose &quot;{mode}&quot; under Rules.</source>
        <translation>Les taux des niveaux sont calés sur les naissances de l’ONU&#xa0;: seuls leurs rapports comptent. Pour les fixer, choisissez «&#xa0;{mode}&#xa0;» sous Règles.</translation>
    </message>
    <message>
        <source>These rates are the UN&apos;s. To set them, choose &quot;{mode}&quot; under Rules.</source>
        <translation>Ces taux sont ceux de l’ONU. Pour les fixer, choisissez «&#xa0;{mode}&#xa0;» sous Règles.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Education</source>
        <translation>Instruction</translation>
    </message>
    <message>
        <source>Mortality</source>
        <translation>Mortalité</translation>
    </message>
    <message>
        <source>Migration</source>
        <translation>Migration</translation>
    </message>
    <message>
        <source>Start from the table&apos;s own counts, not the UN&apos;s</source>
        <translation>Partir des effectifs du tableau, et non de ceux de l’ONU</translation>
    </message>
    <message>
        <source>Smooth each level&apos;s fertility by age with a Gamma curve</source>
        <translation>Lisser la fécondité par âge de chaque niveau (courbe gamma)</translation>
    </message>
    <message>
        <source>Not used in the mode &quot;{mode}&quot;.</source>
        <translation>Non utilisé en mode «&#xa0;{mode}&#xa0;».</translation>
    </message>
    <message>
        <source>Change a rule</source>
        <translation>Modifier une règle</translation>
    </message>
    <message>
        <source>Entry to each level today</source>
        <translation>Accès actuel à chaque niveau</translation>
    </message>
    <message>
        <source>Optional. Where these are empty, the table&apos;s neighbouring cohorts tell how many reach each level. The ratio is of all children of that age.</source>
        <translation>Facultatif. À défaut, les cohortes voisines du tableau indiquent combien atteignent chaque niveau. Le taux porte sur tous les enfants de cet âge.</translation>
    </message>
    <message>
        <source>Used for a level that has an age of entry and no ratio: those who are still in school at that age enter it. Count children who have yet to start as in school.</source>
        <translation>Sert à un niveau doté d’un âge d’entrée, sans taux&#xa0;: ceux qui sont encore scolarisés à cet âge y entrent. Comptez comme scolarisés les enfants qui n’ont pas encore commencé.</translation>
    </message>
    <message>
        <source>Enrolment (%)</source>
        <translation>Scolarisation (%)</translation>
    </message>
    <message>
        <source>The age of entry must be a whole number.</source>
        <translation>L’âge d’entrée doit être un nombre entier.</translation>
    </message>
    <message>
        <source>Scenario Grid</source>
        <translation>Grille de scénarios</translation>
    </message>
    <message>
        <source>Add This Scenario</source>
        <translation>Ajouter ce scénario</translation>
    </message>
    <message>
        <source>Copy for Excel</source>
        <translation>Copier pour Excel</translation>
    </message>
    <message>
        <source>The Selected Row and Column</source>
        <translation>Ligne et colonne choisies</translation>
    </message>
    <message>
        <source>Education across, fertility down. All 24 let education change the size of the population, and take their other inputs from &quot;{scenario}&quot;.</source>
        <translation>L’instruction en colonnes, la fécondité en lignes. Dans les 24 cas, l’instruction modifie l’effectif de la population&#xa0;; les autres hypothèses viennent de «&#xa0;{scenario}&#xa0;».</translation>
    </message>
    <message>
        <source>Add a scenario</source>
        <translation>Ajouter un scénario</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; was added, and is now the chosen scenario.</source>
        <translation>«&#xa0;{name}&#xa0;» a été ajouté et devient le scénario choisi.</translation>
    </message>
    <message>
        <source>The table as read</source>
        <translation>Le tableau tel que lu</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Key Figures</source>
        <translation>Chiffres clés</translation>
    </message>
    <message>
        <source>By Age</source>
        <translation>Par âge</translation>
    </message>
    <message>
        <source>Births and Deaths</source>
        <translation>Naissances et décès</translation>
    </message>
    <message>
        <source>Life Expectancy</source>
        <translation>Espérance de vie</translation>
    </message>
    <message>
        <source>Without Levels</source>
        <translation>Sans niveaux</translation>
    </message>
    <message>
        <source>Scenario: {scenario}</source>
        <translation>Scénario&#xa0;: {scenario}</translation>
    </message>
    <message>
        <source>Define Initial Files</source>
        <translation>Fichiers initiaux</translation>
    </message>
    <message>
        <source>Initialize</source>
        <translation>Initialisation</translation>
    </message>
    <message>
        <source>Set Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>Show Tables</source>
        <translation>Tableaux</translation>
    </message>
    <message>
        <source>Show Charts</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Compare Scenarios</source>
        <translation>Comparer les scénarios</translation>
    </message>
    <message>
        <source>Levels of Education</source>
        <translation>Niveaux d’instruction</translation>
    </message>
    <message>
        <source>Your work is still open. Save it, and check your last step.</source>
        <translation>Votre travail est toujours ouvert. Enregistrez-le et vérifiez votre dernière action.</translation>
    </message>
    <message>
        <source>{file} exists already. Replace it?</source>
        <translation>{file} existe déjà. Le remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Aide</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Rechercher dans la page</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>{place}   |   Jump-off year: {year}   |   Scenario: {scenario}   |   Population: {source}</source>
        <translation>{place}   |   Année de base&#xa0;: {year}   |   Scénario&#xa0;: {scenario}   |   Population&#xa0;: {source}</translation>
    </message>
    <message>
        <source>Read the table</source>
        <translation>Lire le tableau</translation>
    </message>
    <message>
        <source>Change the population</source>
        <translation>Changer de population</translation>
    </message>
    <message>
        <source>{file} has changed since it was read, and the results are still the old table&apos;s. To use the new one, press Read Again in step 2.</source>
        <translation>{file} a changé depuis sa lecture, et les résultats sont encore ceux de l’ancien tableau. Pour utiliser le nouveau, cliquez sur «&#xa0;Relire&#xa0;» à l’étape 2.</translation>
    </message>
    <message>
        <source>{place} {year} keeps its old population. {reason}</source>
        <translation>{place} {year} garde son ancienne population. {reason}</translation>
    </message>
    <message>
        <source>Seek a Target</source>
        <translation>Viser une cible</translation>
    </message>
    <message>
        <source>Compare Censuses</source>
        <translation>Comparer les recensements</translation>
    </message>
    <message>
        <source>Back-test</source>
        <translation>Test rétrospectif</translation>
    </message>
    <message>
        <source>All Countries</source>
        <translation>Tous les pays</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>E&amp;xit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Éditio&amp;n</translation>
    </message>
    <message>
        <source>&amp;Undo:</source>
        <translation>&amp;Annuler&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Redo:</source>
        <translation>&amp;Rétablir&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Find a Country</source>
        <translation>Rechercher un &amp;pays</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Thème</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>La langue changera au prochain démarrage.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Help on This Page</source>
        <translation>&amp;Aide sur cette page</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>À &amp;propos</translation>
    </message>
    <message>
        <source>Literacy</source>
        <translation>Alphabétisation</translation>
    </message>
    <message>
        <source>An independent implementation of the Global Age-specific Literacy Projections model (Lutz and Scherbov 2006). UNESCO neither made nor endorses it. Population: United Nations, World Population Prospects (CC BY 3.0 IGO).</source>
        <translation>Mise en œuvre indépendante du modèle mondial de projections de l’alphabétisation par âge (GALP&#xa0;; Lutz et Scherbov, 2006). L’UNESCO n’en est pas l’auteur et ne la cautionne pas. Population&#xa0;: Nations Unies, World Population Prospects (CC BY 3.0 IGO).</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Indicateur</translation>
    </message>
    <message>
        <source>Each place counts once</source>
        <translation>Chaque territoire compte une fois</translation>
    </message>
    <message>
        <source>Choose Files…</source>
        <translation>Choisir des fichiers…</translation>
    </message>
    <message>
        <source>Choose a Folder…</source>
        <translation>Choisir un dossier…</translation>
    </message>
    <message>
        <source>The tables in the list of countries.</source>
        <translation>Les tableaux de la liste des pays.</translation>
    </message>
    <message>
        <source>Listed Tables</source>
        <translation>Tableaux de la liste</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Years ahead</source>
        <translation>Horizon (ans)</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Starting below (%)</source>
        <translation>Taux initial inférieur à (%)</translation>
    </message>
    <message>
        <source>Projecting…</source>
        <translation>Projection…</translation>
    </message>
    <message>
        <source>Choose or drop tables of the same places in two or more years, or a UIS download. Each is projected to the later ones, and the errors are set beside those of simply keeping the last value.</source>
        <translation>Choisissez ou déposez des tableaux des mêmes territoires pour au moins deux années, ou un fichier de l’ISU. Chacun est projeté jusqu’aux suivants, et les erreurs sont comparées à celles du simple maintien de la dernière valeur.</translation>
    </message>
    <message>
        <source>Error (points)</source>
        <translation>Erreur (points)</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Enregistrement…</translation>
    </message>
    <message>
        <source>Open from the batch</source>
        <translation>Ouvrir depuis le lot</translation>
    </message>
    <message>
        <source>The batch&apos;s table from {new} has replaced the open one from {old}. Undo brings that one back.</source>
        <translation>Le tableau du lot, tiré de {new}, a remplacé le tableau ouvert, tiré de {old}. «&#xa0;Annuler&#xa0;» rétablit ce dernier.</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Échecs</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Examen</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Régions</translation>
    </message>
    <message>
        <source>All from</source>
        <translation>Tous dès</translation>
    </message>
    <message>
        <source>Carry cohorts backward, so that all start in one year.</source>
        <translation>Rétroprojette les cohortes, pour que tous les pays partent de la même année.</translation>
    </message>
    <message>
        <source>Read and Run Again</source>
        <translation>Relire et relancer</translation>
    </message>
    <message>
        <source>Countries in UIS&apos;s Columns</source>
        <translation>Pays au format de l’ISU</translation>
    </message>
    <message>
        <source>Regions in UIS&apos;s Columns</source>
        <translation>Régions au format de l’ISU</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lot</translation>
    </message>
    <message>
        <source>Nothing could be projected.</source>
        <translation>Rien n’a pu être projeté.</translation>
    </message>
    <message>
        <source>Failures ({count})</source>
        <translation>Échecs ({count})</translation>
    </message>
    <message>
        <source>Choose or drop a folder of tables, a file with many countries, or a UIS download (SDG.zip, SDG_DATA_NATIONAL.csv or a Data Browser export). Each country starts from its latest usable observation.</source>
        <translation>Choisissez ou déposez un dossier de tableaux, un fichier de plusieurs pays ou un fichier de l’ISU (SDG.zip, SDG_DATA_NATIONAL.csv ou un export du Data Browser). Chaque pays part de sa dernière observation utilisable.</translation>
    </message>
    <message>
        <source>By Year</source>
        <translation>Par année</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Exclure</translation>
    </message>
    <message>
        <source>Impute from neighbours</source>
        <translation>Imputer d’après les voisins</translation>
    </message>
    <message>
        <source>Impute; developed countries at</source>
        <translation>Imputer&#xa0;; pays développés à</translation>
    </message>
    <message>
        <source>A file with the columns &quot;region&quot; and &quot;country&quot;, or UIS&apos;s SDG_REGION.csv.</source>
        <translation>Un fichier avec les colonnes «&#xa0;region&#xa0;» et «&#xa0;country&#xa0;», ou le fichier SDG_REGION.csv de l’ISU.</translation>
    </message>
    <message>
        <source>Own Groupings…</source>
        <translation>Mes regroupements…</translation>
    </message>
    <message>
        <source>SDG Regions Only</source>
        <translation>Régions ODD seules</translation>
    </message>
    <message>
        <source>Countries without data</source>
        <translation>Pays sans données</translation>
    </message>
    <message>
        <source>Groupings</source>
        <translation>Regroupements</translation>
    </message>
    <message>
        <source>Only flagged</source>
        <translation>Avec alerte seulement</translation>
    </message>
    <message>
        <source>Same as all</source>
        <translation>Comme les autres</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Its scenario</source>
        <translation>Son scénario</translation>
    </message>
    <message>
        <source>Click a name to open it.</source>
        <translation>Cliquez sur un nom pour l’ouvrir.</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Depuis un fichier…</translation>
    </message>
    <message>
        <source>Load a scenario</source>
        <translation>Charger un scénario</translation>
    </message>
    <message>
        <source>Year of birth</source>
        <translation>Année de naissance</translation>
    </message>
    <message>
        <source>Effect (logits)</source>
        <translation>Effet (logits)</translation>
    </message>
    <message>
        <source>Within cohorts the logit changes by {slope:+z.3f} a year, where GALP assumes 0. The fit misses by {miss:.2f} points; with cohort effects alone, by {alone:.2f}.</source>
        <translation>Au sein des cohortes, le logit varie de {slope:+z.3f} par an, là où GALP suppose 0. L’écart d’ajustement est de {miss:.2f} point(s)&#xa0;; avec les seuls effets de cohorte, de {alone:.2f}.</translation>
    </message>
    <message>
        <source>Cohorts</source>
        <translation>Cohortes</translation>
    </message>
    <message>
        <source>Age, Period, Cohort</source>
        <translation>Âge, période, cohorte</translation>
    </message>
    <message>
        <source>Add a Census…</source>
        <translation>Ajouter un recensement…</translation>
    </message>
    <message>
        <source>Drop the tables that are kept with this study. Listed tables stay.</source>
        <translation>Retire les tableaux conservés avec cette étude. Ceux de la liste restent.</translation>
    </message>
    <message>
        <source>Remove Added Tables</source>
        <translation>Retirer les ajouts</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Arrivée</translation>
    </message>
    <message>
        <source>Literacy rate (%)</source>
        <translation>Taux d’alphabétisation (%)</translation>
    </message>
    <message>
        <source>Gained or lost within cohorts</source>
        <translation>Gains ou pertes au sein des cohortes</translation>
    </message>
    <message>
        <source>Adds a scenario in which adults go on gaining and losing literacy at this pace.</source>
        <translation>Ajoute un scénario où les gains et pertes d’alphabétisation des adultes se poursuivent à ce rythme.</translation>
    </message>
    <message>
        <source>Use as Adult Transitions</source>
        <translation>Utiliser comme transitions des adultes</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Jusqu’en</translation>
    </message>
    <message>
        <source>Add a census</source>
        <translation>Ajouter un recensement</translation>
    </message>
    <message>
        <source>Add a census or survey of the same place in another year, to follow cohorts.</source>
        <translation>Pour suivre les cohortes, ajoutez un recensement ou une enquête du même territoire, d’une autre année.</translation>
    </message>
    <message>
        <source>Age in {year}</source>
        <translation>Âge en {year}</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Nés en</translation>
    </message>
    <message>
        <source>Literate in {year} (%)</source>
        <translation>Alphabètes en {year} (%)</translation>
    </message>
    <message>
        <source>Change (points)</source>
        <translation>Variation (points)</translation>
    </message>
    <message>
        <source>The new scenario &quot;{name}&quot; has the base {base}, your entry rates, and these as its only adult transitions. Step 3 shows them.</source>
        <translation>Le nouveau scénario «&#xa0;{name}&#xa0;» a la base {base}, vos taux d’entrée et ces seules transitions des adultes. L’étape 3 les affiche.</translation>
    </message>
    <message>
        <source>Illiterate (%)</source>
        <translation>Analphabètes (%)</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Over Time</source>
        <translation>Évolution</translation>
    </message>
    <message>
        <source>Pyramid</source>
        <translation>Pyramide</translation>
    </message>
    <message>
        <source>Illiterate by age, {year}</source>
        <translation>Analphabètes par âge, {year}</translation>
    </message>
    <message>
        <source>Literate by age, {year}</source>
        <translation>Alphabètes par âge, {year}</translation>
    </message>
    <message>
        <source>Literacy rate, ages {ages}, with 80% intervals</source>
        <translation>Taux d’alphabétisation, {ages}, intervalles à 80&#xa0;%</translation>
    </message>
    <message>
        <source>Illiterate persons, ages {ages}</source>
        <translation>Analphabètes, {ages}</translation>
    </message>
    <message>
        <source>Population by literacy, {year}</source>
        <translation>Population selon l’alphabétisation, {year}</translation>
    </message>
    <message>
        <source>Change from {first} to {last}</source>
        <translation>Variation de {first} à {last}</translation>
    </message>
    <message>
        <source>Gap in {year}</source>
        <translation>Écart F-H en {year}</translation>
    </message>
    <message>
        <source>Difference from 1</source>
        <translation>Différence avec le nº&#xa0;1</translation>
    </message>
    <message>
        <source>Change since {year}</source>
        <translation>Variation depuis {year}</translation>
    </message>
    <message>
        <source>Illiterate persons</source>
        <translation>Analphabètes</translation>
    </message>
    <message>
        <source>From target</source>
        <translation>Écart à la cible</translation>
    </message>
    <message>
        <source>Target met in</source>
        <translation>Cible atteinte en</translation>
    </message>
    <message>
        <source>Two or three pages to hand on: headline figures, charts, method and sources.</source>
        <translation>Deux ou trois pages à diffuser&#xa0;: chiffres clés, graphiques, méthode et sources.</translation>
    </message>
    <message>
        <source>The whole model as live formulas: change an entry rate and the results follow.</source>
        <translation>Tout le modèle en formules&#xa0;: modifiez un taux d’entrée, et les résultats suivent.</translation>
    </message>
    <message>
        <source>One row for each year, sex and age group, for databases and other programs.</source>
        <translation>Une ligne par année, sexe et groupe d’âge, pour les bases de données et les autres programmes.</translation>
    </message>
    <message>
        <source>Audit Workbook</source>
        <translation>Classeur d’audit</translation>
    </message>
    <message>
        <source>audit</source>
        <translation>audit</translation>
    </message>
    <message>
        <source>literacy projection</source>
        <translation>projection de l’alphabétisation</translation>
    </message>
    <message>
        <source>Open the File</source>
        <translation>Ouvrir le fichier</translation>
    </message>
    <message>
        <source>Open Its Folder</source>
        <translation>Ouvrir son dossier</translation>
    </message>
    <message>
        <source>Read these notices before you publish</source>
        <translation>Lisez ces remarques avant de publier</translation>
    </message>
    <message>
        <source>{place}, {first} to {last}. Scenarios: {names}.</source>
        <translation>{place}, de {first} à {last}. Scénarios&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>Pick a country, then go through the steps above, or straight to Show Tables. To use your own table of literacy by age, drop its file on this window, as it is.</source>
        <translation>Choisissez un pays, puis suivez les étapes ci-dessus ou allez à «&#xa0;Tableaux&#xa0;». Pour utiliser votre tableau d’alphabétisation par âge, déposez son fichier ici, tel quel.</translation>
    </message>
    <message>
        <source>Literacy table</source>
        <translation>Tableau d’alphabétisation</translation>
    </message>
    <message>
        <source>Initial files</source>
        <translation>Fichiers initiaux</translation>
    </message>
    <message>
        <source>Paste a Table</source>
        <translation>Coller un tableau</translation>
    </message>
    <message>
        <source>Add a File…</source>
        <translation>Ajouter un fichier…</translation>
    </message>
    <message>
        <source>Write an Empty Template…</source>
        <translation>Créer un modèle vierge…</translation>
    </message>
    <message>
        <source>Change File…</source>
        <translation>Changer de fichier…</translation>
    </message>
    <message>
        <source>See How It Is Read</source>
        <translation>Vérifier la lecture</translation>
    </message>
    <message>
        <source>Remove from List</source>
        <translation>Retirer de la liste</translation>
    </message>
    <message>
        <source>Restore the Samples</source>
        <translation>Rétablir les exemples</translation>
    </message>
    <message>
        <source>Jump-off year</source>
        <translation>Année de base</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Add a File</source>
        <translation>Ajouter un fichier</translation>
    </message>
    <message>
        <source>Change File</source>
        <translation>Changer de fichier</translation>
    </message>
    <message>
        <source>Removed from the list. The file itself is unchanged.</source>
        <translation>Retiré de la liste. Le fichier lui-même est inchangé.</translation>
    </message>
    <message>
        <source>Write an Empty Template</source>
        <translation>Créer un modèle vierge</translation>
    </message>
    <message>
        <source>Saved: {file}. Fill it in, then add it here.</source>
        <translation>Enregistré&#xa0;: {file}. Remplissez-le, puis ajoutez-le ici.</translation>
    </message>
    <message>
        <source>{file} was read as {place}, {year}. Check it in step 2, Initialize.</source>
        <translation>{file} a été lu comme&#xa0;: {place}, {year}. Vérifiez-le à l’étape 2, «&#xa0;Initialisation&#xa0;».</translation>
    </message>
    <message>
        <source>Sample: a real census</source>
        <translation>Exemple&#xa0;: un vrai recensement</translation>
    </message>
    <message>
        <source>Not in use: the open table is from {file}</source>
        <translation>Non utilisé&#xa0;: le tableau ouvert vient de {file}</translation>
    </message>
    <message>
        <source>Graduation</source>
        <translation>Lissage</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Non déclaré</translation>
    </message>
    <message>
        <source>Change the graduation</source>
        <translation>Changer de lissage</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observé</translation>
    </message>
    <message>
        <source>Graduated</source>
        <translation>Lissé</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Ajusté</translation>
    </message>
    <message>
        <source>Populations</source>
        <translation>Populations</translation>
    </message>
    <message>
        <source>Use This Population</source>
        <translation>Utiliser cette population</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Retirer…</translation>
    </message>
    <message>
        <source>Import Files…</source>
        <translation>Importer des fichiers…</translation>
    </message>
    <message>
        <source>As the files say</source>
        <translation>Selon les fichiers</translation>
    </message>
    <message>
        <source>Give results for</source>
        <translation>Résultats au</translation>
    </message>
    <message>
        <source>The built-in table is interpolated. For exact counts, download the population by single age and sex from population.un.org/wpp, or use a national projection with the columns iso3, year, age, male, female. Choose or drop all its files together: male and female, or estimates and projections.</source>
        <translation>Le tableau intégré est interpolé. Pour des effectifs exacts, téléchargez la population par année d’âge et par sexe sur population.un.org/wpp, ou utilisez une projection nationale avec les colonnes iso3, year, age, male, female. Choisissez ou déposez tous ses fichiers ensemble&#xa0;: hommes et femmes, ou estimations et projections.</translation>
    </message>
    <message>
        <source>Date of the figures</source>
        <translation>Date des chiffres</translation>
    </message>
    <message>
        <source>Import a population</source>
        <translation>Importer une population</translation>
    </message>
    <message>
        <source>The open table uses: {source}</source>
        <translation>Le tableau ouvert utilise&#xa0;: {source}</translation>
    </message>
    <message>
        <source>An import is running. Wait for it, or cancel it.</source>
        <translation>Une importation est en cours. Attendez sa fin ou annulez-la.</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importation…</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En service</translation>
    </message>
    <message>
        <source>Imported and chosen: {source}</source>
        <translation>Population importée et choisie&#xa0;: {source}</translation>
    </message>
    <message>
        <source>Remove {name}? The files that it came from are kept.</source>
        <translation>Retirer {name}&#xa0;? Ses fichiers d’origine sont conservés.</translation>
    </message>
    <message>
        <source>Each year, at each age. A negative amount is a loss.</source>
        <translation>Chaque année, à chaque âge. Une valeur négative est une perte.</translation>
    </message>
    <message>
        <source>Last age</source>
        <translation>Dernier âge</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Années</translation>
    </message>
    <message>
        <source>Add Gain or Loss</source>
        <translation>Ajouter un gain ou une perte</translation>
    </message>
    <message>
        <source>None: each cohort keeps its rate for life. Add a gain for a literacy campaign.</source>
        <translation>Aucun&#xa0;: chaque cohorte garde son taux à vie. Ajoutez un gain pour une campagne d’alphabétisation.</translation>
    </message>
    <message>
        <source>Adult gains and losses, each year at each age</source>
        <translation>Gains et pertes des adultes, par an et par âge</translation>
    </message>
    <message>
        <source>Change an adult rule</source>
        <translation>Modifier une règle des adultes</translation>
    </message>
    <message>
        <source>Remove an adult rule</source>
        <translation>Retirer une règle des adultes</translation>
    </message>
    <message>
        <source>Add an adult rule</source>
        <translation>Ajouter une règle des adultes</translation>
    </message>
    <message>
        <source>Literacy at age 15 (%)</source>
        <translation>Alphabétisation à 15 ans (%)</translation>
    </message>
    <message>
        <source>Reset to the Base</source>
        <translation>Revenir à la base</translation>
    </message>
    <message>
        <source>The jump-off year is observed, and cannot be set.</source>
        <translation>L’année de base est observée et ne peut pas être modifiée.</translation>
    </message>
    <message>
        <source>Only {first} to {last} can be set. Values left out: {count}.</source>
        <translation>Seules les années {first} à {last} sont modifiables. Valeurs ignorées&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>The clipboard is empty. Copy the rates in Excel first.</source>
        <translation>Le presse-papiers est vide. Copiez d’abord les taux dans Excel.</translation>
    </message>
    <message>
        <source>Select the first cell to paste into.</source>
        <translation>Sélectionnez la première cellule où coller.</translation>
    </message>
    <message>
        <source>The copied cells do not match the grid&apos;s rows. Nothing was changed.</source>
        <translation>Les cellules copiées ne correspondent pas aux lignes de la grille. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Set a rate</source>
        <translation>Saisir un taux</translation>
    </message>
    <message>
        <source>Select the years to change in the grid first.</source>
        <translation>Sélectionnez d’abord dans la grille les années à modifier.</translation>
    </message>
    <message>
        <source>Keep Constant</source>
        <translation>Garder constant</translation>
    </message>
    <message>
        <source>Apply Trend</source>
        <translation>Appliquer la tendance</translation>
    </message>
    <message>
        <source>Drag a point</source>
        <translation>Déplacer un point</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scénarios</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Move to Top</source>
        <translation>Mettre en tête</translation>
    </message>
    <message>
        <source>Differences are from the first scenario.</source>
        <translation>Les différences sont calculées par rapport au premier scénario.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Duplicate a scenario</source>
        <translation>Dupliquer un scénario</translation>
    </message>
    <message>
        <source>Delete a scenario</source>
        <translation>Supprimer un scénario</translation>
    </message>
    <message>
        <source>Move a scenario</source>
        <translation>Déplacer un scénario</translation>
    </message>
    <message>
        <source>Rename a scenario</source>
        <translation>Renommer un scénario</translation>
    </message>
    <message>
        <source>Only in the years</source>
        <translation>Seulement en</translation>
    </message>
    <message>
        <source>People to teach</source>
        <translation>Personnes à alphabétiser</translation>
    </message>
    <message>
        <source>On top of</source>
        <translation>En plus de</translation>
    </message>
    <message>
        <source>Lever</source>
        <translation>Levier</translation>
    </message>
    <message>
        <source>Table 1. Literacy rate (%)</source>
        <translation>Tableau 1. Taux d’alphabétisation (%)</translation>
    </message>
    <message>
        <source>Table 2. Literate and illiterate persons</source>
        <translation>Tableau 2. Alphabètes et analphabètes</translation>
    </message>
    <message>
        <source>Table 3. Broad groups: rate (%) and gender parity</source>
        <translation>Tableau 3. Grands groupes&#xa0;: taux (%) et parité</translation>
    </message>
    <message>
        <source>Table 4. Broad groups: persons</source>
        <translation>Tableau 4. Grands groupes&#xa0;: effectifs</translation>
    </message>
    <message>
        <source>Parity
index</source>
        <translation>Indice
de parité</translation>
    </message>
    <message>
        <source>Adjusted
index</source>
        <translation>Indice
ajusté</translation>
    </message>
    <message>
        <source>The four tables are on the clipboard. Paste them into Excel.</source>
        <translation>Les quatre tableaux sont dans le presse-papiers. Collez-les dans Excel.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>{status}, rate</source>
        <translation>{status}, taux</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Residence</source>
        <translation>Milieu</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>Whole country</source>
        <translation>Pays entier</translation>
    </message>
    <message>
        <source>No literacy table was recognised here. Choose another sheet, or select rows or columns and say what they hold.</source>
        <translation>Aucun tableau d’alphabétisation n’a été reconnu ici. Choisissez une autre feuille, ou sélectionnez des lignes ou des colonnes et indiquez leur contenu.</translation>
    </message>
    <message>
        <source>As recognised</source>
        <translation>Tel que reconnu</translation>
    </message>
    <message>
        <source>Nothing to read</source>
        <translation>Rien à lire</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Age labels</source>
        <translation>Libellés d’âge</translation>
    </message>
    <message>
        <source>Sex labels</source>
        <translation>Libellés de sexe</translation>
    </message>
    <message>
        <source>Area names</source>
        <translation>Noms de zones</translation>
    </message>
    <message>
        <source>Not specified</source>
        <translation>Non spécifié</translation>
    </message>
    <message>
        <source>Literacy rate</source>
        <translation>Taux d’alphabétisation</translation>
    </message>
    <message>
        <source>Illiteracy rate, 0 to 100</source>
        <translation>Taux d’analphabétisme, 0 à 100</translation>
    </message>
    <message>
        <source>Illiteracy rate, 0 to 1</source>
        <translation>Taux d’analphabétisme, 0 à 1</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>Row {row}</source>
        <translation>Ligne {row}</translation>
    </message>
    <message>
        <source>Column {column}</source>
        <translation>Colonne {column}</translation>
    </message>
    <message>
        <source>Counts as literate</source>
        <translation>Comptés comme alphabètes</translation>
    </message>
    <message>
        <source>Clear Corrections</source>
        <translation>Effacer les corrections</translation>
    </message>
    <message>
        <source>To correct, select cells and set their role.</source>
        <translation>Pour corriger, sélectionnez des cellules et indiquez leur rôle.</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Which levels count as literate? Tick them on the right.</source>
        <translation>Quels niveaux comptent comme alphabètes&#xa0;? Cochez-les à droite.</translation>
    </message>
    <message>
        <source>Read: {place}, {year}. {sexes}. Ages {first} to {last}.</source>
        <translation>Lu&#xa0;: {place}, {year}. {sexes}. Âges de {first} à {last}.</translation>
    </message>
    <message>
        <source>&amp;New Project</source>
        <translation>&amp;Nouveau projet</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>&amp;Ouvrir un projet…</translation>
    </message>
    <message>
        <source>&amp;Recent Projects</source>
        <translation>Projets &amp;récents</translation>
    </message>
    <message>
        <source>Re&amp;cover Unsaved Work…</source>
        <translation>Ré&amp;cupérer le travail non enregistré…</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>&amp;Enregistrer le projet</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Enregistrer le projet &amp;sous…</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Ouvrir un projet</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projet</translation>
    </message>
    <message>
        <source>{file} may hold changes that were saved from another window or by someone else.</source>
        <translation>{file} contient peut-être des modifications enregistrées depuis une autre fenêtre ou par une autre personne.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Enregistrer sous…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>Save the changes to {name}?</source>
        <translation>Enregistrer les modifications de «&#xa0;{name}&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Ne pas enregistrer</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>Il n’y a aucun travail non enregistré à récupérer.</translation>
    </message>
    <message>
        <source>Work on {name} was left unsaved ({time}). Recover it?</source>
        <translation>Le travail sur «&#xa0;{name}&#xa0;» n’a pas été enregistré ({time}). Le récupérer&#xa0;?</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Your work is back. Save it to keep it.</source>
        <translation>Votre travail est récupéré. Enregistrez-le pour le conserver.</translation>
    </message>
    <message>
        <source>No recovery copy can be kept, so save often. {reason}</source>
        <translation>Aucune copie de secours ne peut être conservée&#xa0;: enregistrez souvent. {reason}</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Aucun pour l’instant</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Save the scenario</source>
        <translation>Enregistrer le scénario</translation>
    </message>
    <message>
        <source>Save as Picture…</source>
        <translation>Enregistrer l’image…</translation>
    </message>
    <message>
        <source>The table is on the clipboard. Paste it into Excel.</source>
        <translation>Le tableau est dans le presse-papiers. Collez-le dans Excel.</translation>
    </message>
    <message>
        <source>Select the cells to change in the grid first.</source>
        <translation>Sélectionnez d’abord dans la grille les cellules à modifier.</translation>
    </message>
    <message>
        <source>Grey cells cannot be set. Values left out: {count}.</source>
        <translation>Les cellules grisées ne sont pas modifiables. Valeurs ignorées&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Set a number</source>
        <translation>Saisir une valeur</translation>
    </message>
    <message>
        <source>The copied cells do not fit the grid there. Nothing was changed.</source>
        <translation>Les cellules copiées ne tiennent pas à cet endroit de la grille. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Copy Whole Table</source>
        <translation>Copier tout le tableau</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Annulé. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Nothing was corrected or assumed.</source>
        <translation>Aucune correction ni hypothèse.</translation>
    </message>
    <message>
        <source>Warnings ({warnings}) and notices…</source>
        <translation>Avertissements ({warnings}) et remarques…</translation>
    </message>
    <message>
        <source>Notices ({count})…</source>
        <translation>Remarques ({count})…</translation>
    </message>
    <message>
        <source>Use a File for This Table Only…</source>
        <translation>Utiliser un fichier pour ce seul tableau…</translation>
    </message>
    <message>
        <source>Use the Chosen Population</source>
        <translation>Utiliser la population choisie</translation>
    </message>
    <message>
        <source>No target</source>
        <translation>Aucune cible</translation>
    </message>
    <message>
        <source>Set the target</source>
        <translation>Fixer la cible</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a percentage from 0 to 100. Nothing was changed.</source>
        <translation>«&#xa0;{text}&#xa0;» n’est pas un pourcentage de 0 à 100. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a number. Nothing was changed.</source>
        <translation>«&#xa0;{text}&#xa0;» n’est pas un nombre. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Earlier year</source>
        <translation>Année précédente</translation>
    </message>
    <message>
        <source>Later year</source>
        <translation>Année suivante</translation>
    </message>
    <message>
        <source>Choose a country on the left, or add a table in step 1.</source>
        <translation>Choisissez un pays à gauche, ou ajoutez un tableau à l’étape 1.</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Outils</translation>
    </message>
    <message>
        <source>No country is open.</source>
        <translation>Aucun pays n’est ouvert.</translation>
    </message>
    <message>
        <source>sheet &quot;{name}&quot;</source>
        <translation>feuille «&#xa0;{name}&#xa0;»</translation>
    </message>
    <message>
        <source>cell {cell}</source>
        <translation>cellule {cell}</translation>
    </message>
    <message>
        <source>row {row}</source>
        <translation>ligne {row}</translation>
    </message>
    <message>
        <source>column {column}</source>
        <translation>colonne {column}</translation>
    </message>
    <message>
        <source>{place}: {text}</source>
        <translation>{place}&#xa0;: {text}</translation>
    </message>
    <message>
        <source>An age-period-cohort fit needs tables of three or more years, in five-year groups.</source>
        <translation>Un ajustement âge-période-cohorte exige des tableaux d’au moins trois années, par groupes quinquennaux.</translation>
    </message>
    <message>
        <source>No data can tell a steady trend over time from steady trends by age and cohort. Here the period effects are given none. Read the bends, not the slopes.</source>
        <translation>Aucune donnée ne permet de distinguer une tendance régulière dans le temps de tendances régulières par âge et par cohorte. Ici, les effets de période n’en reçoivent aucune. Lisez les inflexions, non les pentes.</translation>
    </message>
    <message>
        <source>At these gaps between the tables, a zigzag by age cannot be distinguished from one by cohort either. The smoothest fit is shown.</source>
        <translation>Avec ces intervalles entre les tableaux, un zigzag par âge ne se distingue pas non plus d’un zigzag par cohorte. L’ajustement le plus lisse est affiché.</translation>
    </message>
    <message>
        <source>Tables left out for their broad age groups: {count}.</source>
        <translation>Tableaux écartés en raison de leurs grands groupes d’âge&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Both sexes</source>
        <translation>Deux sexes</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Hommes</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Femmes</translation>
    </message>
    <message>
        <source>By sex where given</source>
        <translation>Par sexe si disponible</translation>
    </message>
    <message>
        <source>{first} to {last} years ahead</source>
        <translation>horizon de {first} à {last} ans</translation>
    </message>
    <message>
        <source>adult rate below {rate:g}% at the start</source>
        <translation>taux initial des adultes inférieur à {rate:g}&#xa0;%</translation>
    </message>
    <message>
        <source>each place counting once</source>
        <translation>chaque territoire comptant une fois</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>Dernière valeur</translation>
    </message>
    <message>
        <source>Some groups are wider than five years: graduation is smooth.</source>
        <translation>Certains groupes dépassent cinq ans&#xa0;: le lissage se fait par courbe lisse.</translation>
    </message>
    <message>
        <source>The table does not give males and females separately, and nor do the results.</source>
        <translation>Le tableau ne distingue pas les hommes des femmes, et les résultats non plus.</translation>
    </message>
    <message>
        <source>The table gives one sex only, and so do the results.</source>
        <translation>Le tableau ne donne qu’un sexe, et les résultats aussi.</translation>
    </message>
    <message>
        <source>The tables have no sex in common.</source>
        <translation>Les tableaux n’ont aucun sexe en commun.</translation>
    </message>
    <message>
        <source>Adult change as in {first}-{last}</source>
        <translation>Adultes comme en {first}-{last}</translation>
    </message>
    <message>
        <source>Choose two different years.</source>
        <translation>Choisissez deux années différentes.</translation>
    </message>
    <message>
        <source>The tables are too far apart: the earlier adults are in the later open age group.</source>
        <translation>Les tableaux sont trop éloignés&#xa0;: les adultes du premier sont dans le groupe d’âge ouvert du second.</translation>
    </message>
    <message>
        <source>A table has broad age groups, so changes may come from the graduation alone.</source>
        <translation>Un tableau a de grands groupes d’âge&#xa0;: les variations peuvent donc tenir au seul lissage.</translation>
    </message>
    <message>
        <source>The tables are close in time, so changes may be no more than their errors.</source>
        <translation>Les tableaux sont rapprochés dans le temps&#xa0;: les variations peuvent ne refléter que leurs erreurs.</translation>
    </message>
    <message>
        <source>The gap is not a multiple of five years, so later rates are graduated.</source>
        <translation>L’intervalle n’est pas un multiple de cinq ans&#xa0;: les taux les plus récents sont donc lissés.</translation>
    </message>
    <message>
        <source>The tables differ in the sexes that they give. Those in common are shown.</source>
        <translation>Les tableaux ne donnent pas les mêmes sexes. Ceux qu’ils ont en commun sont affichés.</translation>
    </message>
    <message>
        <source>A change within a cohort may be learning or forgetting, but also deaths, migration, misstated ages or a new question. It may not happen again.</source>
        <translation>Une variation au sein d’une cohorte peut venir de l’apprentissage ou de l’oubli, mais aussi des décès, des migrations, d’âges mal déclarés ou d’une nouvelle question. Elle ne se reproduira pas forcément.</translation>
    </message>
    <message>
        <source>Cohort momentum</source>
        <translation>Inertie des cohortes</translation>
    </message>
    <message>
        <source>Better entry rates</source>
        <translation>Meilleurs taux d’entrée</translation>
    </message>
    <message>
        <source>Adult learning</source>
        <translation>Apprentissage des adultes</translation>
    </message>
    <message>
        <source>The target is left out. {reason}</source>
        <translation>La cible est ignorée. {reason}</translation>
    </message>
    <message>
        <source>Scenario &quot;{name}&quot;: {text}</source>
        <translation>Scénario «&#xa0;{name}&#xa0;»&#xa0;: {text}</translation>
    </message>
    <message>
        <source>The population ({source}) covers {first} to {last}, but the jump-off year is {year}. Check the year, or use a population that includes it.</source>
        <translation>La population ({source}) va de {first} à {last}, mais l’année de base est {year}. Vérifiez l’année ou utilisez une population qui la comprend.</translation>
    </message>
    <message>
        <source>{source} is taken as the own population of {area}.</source>
        <translation>{source} sert de population propre à la zone {area}.</translation>
    </message>
    <message>
        <source>Is the table in thousands? That would not change the results.</source>
        <translation>Le tableau est-il en milliers&#xa0;? Cela ne changerait pas les résultats.</translation>
    </message>
    <message>
        <source>Is the population in thousands? It must be in persons.</source>
        <translation>La population est-elle en milliers&#xa0;? Elle doit être en personnes.</translation>
    </message>
    <message>
        <source>Is it a sample, a part of the country, or another country or year?</source>
        <translation>S’agit-il d’un échantillon, d’une partie du pays, d’un autre pays ou d’une autre année&#xa0;?</translation>
    </message>
    <message>
        <source>The table counts {counted:,.0f} people aged 15+, but the population ({source}) has {expected:,.0f} in {year}, and the results are for those. {doubt}</source>
        <translation>Le tableau compte {counted:,.0f} personnes de 15 ans et plus, mais la population ({source}) en compte {expected:,.0f} en {year}, et les résultats portent sur ces dernières. {doubt}</translation>
    </message>
    <message>
        <source>This table is for {area} alone and has rates but no counts, so the number of its people is unknown. Give the area&apos;s own population file, or a table of counts.</source>
        <translation>Ce tableau ne porte que sur la zone {area} et donne des taux sans effectifs&#xa0;: son nombre d’habitants est donc inconnu. Fournissez le fichier de population de la zone, ou un tableau d’effectifs.</translation>
    </message>
    <message>
        <source>This table is for {area} alone. Each of its cohorts keeps its share of the national population, and younger ones take the youngest group&apos;s share, so moves within the country are ignored. Give the area&apos;s own population file for better counts.</source>
        <translation>Ce tableau ne porte que sur la zone {area}. Chacune de ses cohortes garde sa part de la population nationale, et les suivantes prennent celle du groupe le plus jeune&#xa0;: les migrations internes sont donc ignorées. Pour de meilleurs effectifs, fournissez le fichier de population de la zone.</translation>
    </message>
    <message>
        <source>Cohort shares of {source}</source>
        <translation>Parts par cohorte de {source}</translation>
    </message>
    <message>
        <source>Adjusted linear</source>
        <translation>Linéaire ajusté</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Courbe lisse</translation>
    </message>
    <message>
        <source>Groups with children under 10 are not used.</source>
        <translation>Les groupes comprenant des enfants de moins de 10 ans ne sont pas utilisés.</translation>
    </message>
    <message>
        <source>Narrower age groups were summed into five-year groups.</source>
        <translation>Les groupes d’âge plus fins ont été réunis en groupes quinquennaux.</translation>
    </message>
    <message>
        <source>The table needs figures for at least two age groups from age 15 on.</source>
        <translation>Le tableau doit donner au moins deux groupes d’âge à partir de 15 ans.</translation>
    </message>
    <message>
        <source>The youngest adults are aged {ages}, but new cohorts start from the rate at age 15. Add the younger groups.</source>
        <translation>Les plus jeunes adultes ont {ages} ans, mais les nouvelles cohortes partent du taux à 15 ans. Ajoutez les groupes plus jeunes.</translation>
    </message>
    <message>
        <source>The rate at ages {ages} is not between 0 and 100%.</source>
        <translation>Le taux à {ages} ans n’est pas compris entre 0 et 100&#xa0;%.</translation>
    </message>
    <message>
        <source>The group {ages} stands for {other}.</source>
        <translation>Le groupe {ages} tient lieu de {other}.</translation>
    </message>
    <message>
        <source>There is no 10-14 group to guide the rates at ages 15 and 16.</source>
        <translation>Il n’y a pas de groupe 10-14 pour guider les taux à 15 et 16 ans.</translation>
    </message>
    <message>
        <source>{sex}: no figures for ages {ages}. Their rates follow the neighbouring groups.</source>
        <translation>{sex}&#xa0;: aucun chiffre à {ages} ans. Les taux y suivent ceux des groupes voisins.</translation>
    </message>
    <message>
        <source>The open group {ages} hides most of the pattern by age.</source>
        <translation>Le groupe ouvert {ages} masque l’essentiel du profil par âge.</translation>
    </message>
    <message>
        <source>People of unknown age are left out: {share:.2%} of those 10+.</source>
        <translation>Les personnes d’âge inconnu sont exclues&#xa0;: {share:.2%} des 10 ans et plus.</translation>
    </message>
    <message>
        <source>People of unknown literacy are left out: {share:.2%} of those 10+.</source>
        <translation>Les personnes dont l’alphabétisation est inconnue sont exclues&#xa0;: {share:.2%} des 10 ans et plus.</translation>
    </message>
    <message>
        <source>The imputed rate must be a percentage, such as 99.</source>
        <translation>Le taux imputé doit être un pourcentage, par exemple 99.</translation>
    </message>
    <message>
        <source>Europe, Northern America, Australia, New Zealand and Japan count as one subregion.</source>
        <translation>L’Europe, l’Amérique du Nord, l’Australie, la Nouvelle-Zélande et le Japon forment une seule sous-région.</translation>
    </message>
    <message>
        <source>In Europe, Northern America, Australia, New Zealand and Japan they take {percent:g}%.</source>
        <translation>En Europe, en Amérique du Nord, en Australie, en Nouvelle-Zélande et au Japon, ils prennent {percent:g}&#xa0;%.</translation>
    </message>
    <message>
        <source>Countries without data take the rates of those with data in their UN subregion, or else their SDG region, by year, sex and age group.</source>
        <translation>Les pays sans données prennent les taux des pays avec données de leur sous-région de l’ONU ou, à défaut, de leur région ODD, par année, sexe et groupe d’âge.</translation>
    </message>
    <message>
        <source>80% intervals: in back-tests, four in five later observations fell within them.</source>
        <translation>Intervalles à 80&#xa0;%&#xa0;: dans les tests rétrospectifs, ils contenaient quatre observations ultérieures sur cinq.</translation>
    </message>
    <message>
        <source>They leave out any doubt about the scenario&apos;s own rules.</source>
        <translation>Ils ne couvrent pas l’incertitude sur les règles propres au scénario.</translation>
    </message>
    <message>
        <source>After {year} they are extrapolated and untested.</source>
        <translation>Après {year}, ils sont extrapolés et non testés.</translation>
    </message>
    <message>
        <source>Before {year} they are untested.</source>
        <translation>Avant {year}, ils ne sont pas testés.</translation>
    </message>
    <message>
        <source>1 July</source>
        <translation>1er juillet</translation>
    </message>
    <message>
        <source>1 January</source>
        <translation>1er janvier</translation>
    </message>
    <message>
        <source>{source}, interpolated, {date}</source>
        <translation>{source}, interpolée, au {date}</translation>
    </message>
    <message>
        <source>The projection has no results for {year}.</source>
        <translation>La projection n’a pas de résultats pour {year}.</translation>
    </message>
    <message>
        <source>There are no results for: {sex}, {ages}.</source>
        <translation>Il n’y a pas de résultats pour&#xa0;: {sex}, {ages}.</translation>
    </message>
    <message>
        <source>Years before {year} carry the same cohorts backward.</source>
        <translation>Avant {year}, les mêmes cohortes sont rétroprojetées.</translation>
    </message>
    <message>
        <source>The last year must be between {first} and {last}, not {year}.</source>
        <translation>La dernière année doit être comprise entre {first} et {last}, et non {year}.</translation>
    </message>
    <message>
        <source>The population ({source}) covers {first} to {last}, but the projection needs {start} to {end}. Shorten the projection, or add the missing years.</source>
        <translation>La population ({source}) va de {first} à {last}, mais la projection exige les années {start} à {end}. Raccourcissez la projection ou ajoutez les années manquantes.</translation>
    </message>
    <message>
        <source>The adult change at ages {ages} ({sex}) was cut, first in {year}, to keep rates between 0 and 100%.</source>
        <translation>La variation des adultes de {ages} ans ({sex}) a été réduite, pour la première fois en {year}, afin de garder les taux entre 0 et 100&#xa0;%.</translation>
    </message>
    <message>
        <source>The refined base is not part of GALP. It includes learning at ages {ages}, and any adult gains or losses come on top of that.</source>
        <translation>La base affinée ne fait pas partie de GALP. Elle comprend un apprentissage à {ages} ans, auquel s’ajoutent les éventuels gains ou pertes des adultes.</translation>
    </message>
    <message>
        <source>{sex}: the youngest cohorts are less literate than those before them, but the refined base assumes progress. Check that this is plausible.</source>
        <translation>{sex}&#xa0;: les plus jeunes cohortes sont moins alphabétisées que les précédentes, alors que la base affinée suppose un progrès. Vérifiez que c’est plausible.</translation>
    </message>
    <message>
        <source>The odds of being literate at age 15 rise by {entry:.1%} a year, the pace common to all countries, and each cohort&apos;s odds rise by {learning:.1%} a year at ages {ages}.</source>
        <translation>La cote (alphabètes sur analphabètes) à 15 ans augmente de {entry:.1%} par an, rythme commun à tous les pays, et celle de chaque cohorte de {learning:.1%} par an à {ages} ans.</translation>
    </message>
    <message>
        <source>Falling trend</source>
        <translation>Tendance en baisse</translation>
    </message>
    <message>
        <source>Sexes diverge</source>
        <translation>Sexes divergents</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>Rupture</translation>
    </message>
    <message>
        <source>Old data</source>
        <translation>Données anciennes</translation>
    </message>
    <message>
        <source>The latest usable observation is from {year}.</source>
        <translation>La dernière observation utilisable date de {year}.</translation>
    </message>
    <message>
        <source>{sex}: the trend at age 15 falls from {first:.1%} to {last:.1%} by {year}.</source>
        <translation>{sex}&#xa0;: la tendance à 15 ans baisse de {first:.1%} à {last:.1%} d’ici à {year}.</translation>
    </message>
    <message>
        <source>{sex}: the trend starts at {trend:.1%} at age 15, but the table has {rate:.1%}.</source>
        <translation>{sex}&#xa0;: la tendance part de {trend:.1%} à 15 ans, mais le tableau donne {rate:.1%}.</translation>
    </message>
    <message>
        <source>By the trends, the gap between the sexes at age 15 widens from {first:.1f} to {widest:.1f} points by {year}.</source>
        <translation>Selon les tendances, l’écart entre les sexes à 15 ans se creuse de {first:.1f} à {widest:.1f} points d’ici à {year}.</translation>
    </message>
    <message>
        <source>{sex}: the rate of 15+ went from {before:.1%} in {earlier} to {after:.1%} in {year}. Was literacy measured in the same way?</source>
        <translation>{sex}&#xa0;: le taux des 15 ans et plus est passé de {before:.1%} en {earlier} à {after:.1%} en {year}. L’alphabétisation a-t-elle été mesurée de la même façon&#xa0;?</translation>
    </message>
    <message>
        <source>Refined</source>
        <translation>Affiné</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Constant</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Tendance</translation>
    </message>
    <message>
        <source>persons</source>
        <translation>personnes</translation>
    </message>
    <message>
        <source>points</source>
        <translation>points</translation>
    </message>
    <message>
        <source>% of illiterates</source>
        <translation>% des analphabètes</translation>
    </message>
    <message>
        <source>A rate must be between 0 and 100, not {value:g}.</source>
        <translation>Un taux doit être compris entre 0 et 100, et non {value:g}.</translation>
    </message>
    <message>
        <source>Ages must be between 15 and 100, which stands for 100 and over.</source>
        <translation>Les âges doivent être compris entre 15 et 100, qui signifie 100 ans et plus.</translation>
    </message>
    <message>
        <source>The amount must be a number.</source>
        <translation>La valeur doit être un nombre.</translation>
    </message>
    <message>
        <source>The amount must be between -100 and 100, not {value:g}.</source>
        <translation>La valeur doit être comprise entre -100 et 100, et non {value:g}.</translation>
    </message>
    <message>
        <source>The scenario &quot;{name}&quot; has a rule for one sex ({sex}), which this table does not give separately. Make the rule one for both sexes, or use a table by sex.</source>
        <translation>Le scénario «&#xa0;{name}&#xa0;» a une règle pour un seul sexe ({sex}), que ce tableau ne distingue pas. Appliquez la règle aux deux sexes, ou utilisez un tableau par sexe.</translation>
    </message>
    <message>
        <source>The rule for {first} to {last} changes nothing up to {year}, which is observed.</source>
        <translation>La règle de {first} à {last} ne change rien jusqu’en {year}, année observée.</translation>
    </message>
    <message>
        <source>Rules that begin after {year} have no effect.</source>
        <translation>Les règles qui commencent après {year} sont sans effet.</translation>
    </message>
    <message>
        <source>An entry rate is 1% or less. Rates are percentages: 95, not 0.95.</source>
        <translation>Un taux d’entrée est de 1&#xa0;% ou moins. Les taux sont des pourcentages&#xa0;: 95, et non 0,95.</translation>
    </message>
    <message>
        <source>Persons of both sexes are split in proportion to those who can change.</source>
        <translation>Les personnes des deux sexes sont réparties au prorata de celles qui peuvent changer de statut.</translation>
    </message>
    <message>
        <source>{sex}: the trend falls, to {rate:.1%} at age 15 in {year}. Check that this is plausible.</source>
        <translation>{sex}&#xa0;: la tendance baisse, jusqu’à {rate:.1%} à 15 ans en {year}. Vérifiez que c’est plausible.</translation>
    </message>
    <message>
        <source>{sex}: the rate at age 15 steps from {before:.1%} to {after:.1%} in {year}.</source>
        <translation>{sex}&#xa0;: le taux à 15 ans saute de {before:.1%} à {after:.1%} en {year}.</translation>
    </message>
    <message>
        <source>A scenario needs a name.</source>
        <translation>Un scénario doit avoir un nom.</translation>
    </message>
    <message>
        <source>Another scenario is called &quot;{name}&quot;.</source>
        <translation>Un autre scénario s’appelle déjà «&#xa0;{name}&#xa0;».</translation>
    </message>
    <message>
        <source>The only scenario cannot be deleted.</source>
        <translation>L’unique scénario ne peut pas être supprimé.</translation>
    </message>
    <message>
        <source>The entry rate is that of age 15. Only a campaign has ages.</source>
        <translation>Le taux d’entrée est celui à 15 ans. Seule une campagne a des âges.</translation>
    </message>
    <message>
        <source>The effort must end between {first} and {last}, not in {year}.</source>
        <translation>L’effort doit s’achever entre {first} et {last}, et non en {year}.</translation>
    </message>
    <message>
        <source>{lever}: the most by {year}</source>
        <translation>{lever}&#xa0;: le maximum d’ici à {year}</translation>
    </message>
    <message>
        <source>{lever}: {target}</source>
        <translation>{lever}&#xa0;: {target}</translation>
    </message>
    <message>
        <source>The effort starts in {year}, after the jump-off year.</source>
        <translation>L’effort commence en {year}, après l’année de base.</translation>
    </message>
    <message>
        <source>The target is 1% or less. Rates are percentages: 95, not 0.95.</source>
        <translation>La cible est de 1&#xa0;% ou moins. Les taux sont des pourcentages&#xa0;: 95, et non 0,95.</translation>
    </message>
    <message>
        <source>The effort is for the sex that would be behind: {sex}.</source>
        <translation>L’effort porte sur le sexe qui serait en retard&#xa0;: {sex}.</translation>
    </message>
    <message>
        <source>This effort changes nothing for those aged {ages} in {year}. Choose another lever, other ages or other years.</source>
        <translation>Cet effort ne change rien pour les {ages} ans en {year}. Choisissez un autre levier, d’autres âges ou d’autres années.</translation>
    </message>
    <message>
        <source>Some of those taught are not aged {ages} in {year}, and do not help to meet the target. Fewer ages or years would need fewer people.</source>
        <translation>Certaines personnes alphabétisées n’ont pas {ages} ans en {year} et ne contribuent pas à la cible. Avec moins d’âges ou d’années, il en faudrait moins.</translation>
    </message>
    <message>
        <source>Entry rate at 15</source>
        <translation>Taux d’entrée à 15 ans</translation>
    </message>
    <message>
        <source>Adult campaign</source>
        <translation>Campagne pour adultes</translation>
    </message>
    <message>
        <source>{target}: met with no extra effort.</source>
        <translation>{target}&#xa0;: cible atteinte sans effort supplémentaire.</translation>
    </message>
    <message>
        <source>{target}: within reach.</source>
        <translation>{target}&#xa0;: cible accessible.</translation>
    </message>
    <message>
        <source>{target}: out of reach with this lever.</source>
        <translation>{target}&#xa0;: cible hors de portée avec ce levier.</translation>
    </message>
    <message>
        <source>The scenario &quot;{name}&quot; alone gives {value} in {year}, against a target of {level}.</source>
        <translation>À lui seul, le scénario «&#xa0;{name}&#xa0;» donne {value} en {year}, pour une cible de {level}.</translation>
    </message>
    <message>
        <source>That gives {value}. People to teach up to {year}: {count:,.0f}.</source>
        <translation>Cela donne {value}. Personnes à alphabétiser d’ici à {year}&#xa0;: {count:,.0f}.</translation>
    </message>
    <message>
        <source>That gives {value}, the best attainable.</source>
        <translation>Cela donne {value}, le meilleur résultat possible.</translation>
    </message>
    <message>
        <source>{gap:z.2f} points (female minus male)</source>
        <translation>{gap:z.2f} points (femmes moins hommes)</translation>
    </message>
    <message>
        <source>{rate:.2f}%</source>
        <translation>{rate:.2f}&#xa0;%</translation>
    </message>
    <message>
        <source>Raise the rate at age 15 to {rate:.2f}% wherever it is lower, from {first} to {last} ({sex}).</source>
        <translation>Portez le taux à 15 ans à {rate:.2f}&#xa0;% partout où il est inférieur, de {first} à {last} ({sex}).</translation>
    </message>
    <message>
        <source>Each year from {first} to {last}, teach {rate:.2f}% of those still illiterate at ages {ages} ({sex}).</source>
        <translation>Chaque année de {first} à {last}, alphabétisez {rate:.2f}&#xa0;% des personnes de {ages} ans encore analphabètes ({sex}).</translation>
    </message>
    <message>
        <source>The first later year in which the target can be met is {year}.</source>
        <translation>La cible peut être atteinte au plus tôt en {year}.</translation>
    </message>
    <message>
        <source>Nor can the target be met in a later year, up to {year}.</source>
        <translation>La cible ne peut pas non plus être atteinte plus tard, jusqu’en {year}.</translation>
    </message>
    <message>
        <source>Without effort</source>
        <translation>Sans effort</translation>
    </message>
    <message>
        <source>With effort</source>
        <translation>Avec effort</translation>
    </message>
    <message>
        <source>Female minus male rate (points), {ages}</source>
        <translation>Écart femmes-hommes (points), {ages}</translation>
    </message>
    <message>
        <source>Literacy rate (%): {sex}, {ages}</source>
        <translation>Taux d’alphabétisation (%)&#xa0;: {sex}, {ages}</translation>
    </message>
    <message>
        <source>Reach a rate</source>
        <translation>Atteindre un taux</translation>
    </message>
    <message>
        <source>Halve illiteracy</source>
        <translation>Moitié moins d’analphabétisme</translation>
    </message>
    <message>
        <source>Gender parity</source>
        <translation>Parité entre les sexes</translation>
    </message>
    <message>
        <source>Gender parity by {year} ({ages})</source>
        <translation>Parité entre les sexes d’ici à {year} ({ages})</translation>
    </message>
    <message>
        <source>Illiteracy halved by {year} ({sex}, {ages})</source>
        <translation>Analphabétisme réduit de moitié d’ici à {year} ({sex}, {ages})</translation>
    </message>
    <message>
        <source>{rate:g}% literate by {year} ({sex}, {ages})</source>
        <translation>{rate:g}&#xa0;% d’alphabètes d’ici à {year} ({sex}, {ages})</translation>
    </message>
    <message>
        <source>The target year must be after the jump-off year, {first}, and no later than {last}. It is {year}.</source>
        <translation>L’année cible doit suivre l’année de base, {first}, sans dépasser {last}. Or c’est {year}.</translation>
    </message>
    <message>
        <source>This target needs males and females separately, but the table has only: {sex}.</source>
        <translation>Cette cible exige de distinguer les hommes des femmes, mais le tableau ne donne que&#xa0;: {sex}.</translation>
    </message>
    <message>
        <source>No country is called &quot;{text}&quot;. Nearest names: {names}.</source>
        <translation>Aucun pays ne s’appelle «&#xa0;{text}&#xa0;». Noms les plus proches&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>No country is called &quot;{text}&quot;. Give its name, ISO3 code or M49 code.</source>
        <translation>Aucun pays ne s’appelle «&#xa0;{text}&#xa0;». Indiquez son nom, son code ISO3 ou son code M49.</translation>
    </message>
    <message>
        <source>The figures were read as thousands of persons.</source>
        <translation>Les chiffres ont été lus en milliers de personnes.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a number of persons. Correct it.</source>
        <translation>«&#xa0;{text}&#xa0;» n’est pas un nombre de personnes. Corrigez cette valeur.</translation>
    </message>
    <message>
        <source>The table gives one sex alone. Add the figures of the other.</source>
        <translation>Le tableau ne donne qu’un sexe. Ajoutez les chiffres de l’autre.</translation>
    </message>
    <message>
        <source>The table has no age groups. Give the population by age.</source>
        <translation>Le tableau n’a pas de groupes d’âge. Donnez la population par âge.</translation>
    </message>
    <message>
        <source>Levels without a figure at ages {ages} hold nobody.</source>
        <translation>Les niveaux sans chiffre à {ages} ans ne comptent personne.</translation>
    </message>
    <message>
        <source>The number of persons is missing. Fill it in, with 0 for nobody.</source>
        <translation>Le nombre de personnes manque. Saisissez-le, avec 0 pour un effectif nul.</translation>
    </message>
    <message>
        <source>There is no figure for {sex}, ages {ages}, level &quot;{level}&quot;. Add it, with 0 for nobody.</source>
        <translation>Il n’y a pas de chiffre pour&#xa0;: {sex}, {ages} ans, niveau «&#xa0;{level}&#xa0;». Ajoutez-le, avec 0 pour un effectif nul.</translation>
    </message>
    <message>
        <source>Few rows have the level &quot;{name}&quot;. Mend its spelling, or give it for every sex and age.</source>
        <translation>Peu de lignes ont le niveau «&#xa0;{name}&#xa0;». Corrigez son orthographe, ou donnez-le pour chaque sexe et chaque âge.</translation>
    </message>
    <message>
        <source>This total is {printed:,.0f}, but its levels add up to {found:,.0f}. Check them.</source>
        <translation>Ce total est de {printed:,.0f}, mais la somme de ses niveaux est de {found:,.0f}. Vérifiez-les.</translation>
    </message>
    <message>
        <source>This total is {printed:,.0f}, but males and females add up to {found:,.0f}. Check them.</source>
        <translation>Ce total est de {printed:,.0f}, mais la somme des hommes et des femmes est de {found:,.0f}. Vérifiez ces chiffres.</translation>
    </message>
    <message>
        <source>{count:,.0f} people of unknown age were left out.</source>
        <translation>{count:,.0f} personnes d’âge inconnu ont été exclues.</translation>
    </message>
    <message>
        <source>The table needs two levels of education or more. Add the others.</source>
        <translation>Le tableau doit avoir au moins deux niveaux d’instruction. Ajoutez les autres.</translation>
    </message>
    <message>
        <source>Name each of the table&apos;s levels once, from the lowest. They are: {levels}.</source>
        <translation>Citez une fois chaque niveau du tableau, à partir du plus bas. Les voici&#xa0;: {levels}.</translation>
    </message>
    <message>
        <source>The levels of {sex}, ages {ages}, add up to {total:,.1f}. Percentages must add up to 100 for each sex and age. Or give numbers of persons.</source>
        <translation>{sex}, {ages} ans&#xa0;: la somme des niveaux est de {total:,.1f}. Celle des pourcentages doit faire 100 pour chaque sexe et chaque âge. Sinon, donnez des effectifs.</translation>
    </message>
    <message>
        <source>People of unknown level ({percent:.1f}%) were divided like the others of their sex and age.</source>
        <translation>Les personnes de niveau inconnu ({percent:.1f}&#xa0;%) ont été réparties comme les autres de même sexe et de même âge.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not understood in this column. Write it like this: {examples}.</source>
        <translation>«&#xa0;{text}&#xa0;» n’est pas reconnu dans cette colonne. Écrivez par exemple&#xa0;: {examples}.</translation>
    </message>
    <message>
        <source>This label is missing. Write it like this: {examples}.</source>
        <translation>Ce libellé manque. Écrivez par exemple&#xa0;: {examples}.</translation>
    </message>
    <message>
        <source>Excel turned the age label {ages} into a date. It was read as &quot;{ages}&quot; again.</source>
        <translation>Excel a converti le libellé d’âge {ages} en date. Il a été relu comme «&#xa0;{ages}&#xa0;».</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; was read as {number:.10g}.</source>
        <translation>«&#xa0;{text}&#xa0;» a été lu comme {number:.10g}.</translation>
    </message>
    <message>
        <source>A dash was read as 0.</source>
        <translation>Un tiret a été lu comme 0.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a number. Correct it.</source>
        <translation>«&#xa0;{text}&#xa0;» n’est pas un nombre. Corrigez cette valeur.</translation>
    </message>
    <message>
        <source>This figure has the same labels as the one in {other}. Remove one, or mend its labels.</source>
        <translation>Ce chiffre a les mêmes libellés qu’un autre ({other}). Supprimez l’un des deux ou corrigez ses libellés.</translation>
    </message>
    <message>
        <source>Ages {ages} overlap with {other}. Mend one of the labels.</source>
        <translation>Le groupe {ages} chevauche {other}. Corrigez l’un des libellés.</translation>
    </message>
    <message>
        <source>There are no figures below this header. Fill it in.</source>
        <translation>Il n’y a aucun chiffre sous cet en-tête. Remplissez le tableau.</translation>
    </message>
    <message>
        <source>The name &quot;{name}&quot; does not tell where this level stands. What is the order of the levels, from the lowest?</source>
        <translation>Le nom «&#xa0;{name}&#xa0;» n’indique pas le rang de ce niveau. Quel est l’ordre des niveaux, à partir du plus bas&#xa0;?</translation>
    </message>
    <message>
        <source>The levels&apos; names do not tell their order. It was taken to be, from the lowest: {levels}.</source>
        <translation>Les noms des niveaux n’indiquent pas leur ordre. Ordre retenu, à partir du plus bas&#xa0;: {levels}.</translation>
    </message>
    <message>
        <source>These levels are parts of &quot;{whole}&quot;, and were not counted again: {parts}.</source>
        <translation>Ces niveaux font partie de «&#xa0;{whole}&#xa0;» et n’ont pas été recomptés&#xa0;: {parts}.</translation>
    </message>
    <message>
        <source>&quot;{whole}&quot; is the sum of other levels, and was not counted again: {parts}.</source>
        <translation>«&#xa0;{whole}&#xa0;» est la somme d’autres niveaux et n’a pas été recompté&#xa0;: {parts}.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; also counts the people of &quot;{other}&quot;. Give the number of people whose highest level each one is.</source>
        <translation>«&#xa0;{name}&#xa0;» compte aussi les personnes de «&#xa0;{other}&#xa0;». Donnez pour chaque niveau le nombre de personnes dont c’est le plus élevé.</translation>
    </message>
    <message>
        <source>These levels were recognised: {levels}.</source>
        <translation>Ces niveaux ont été reconnus&#xa0;: {levels}.</translation>
    </message>
    <message>
        <source>These years of schooling were assumed, and choose each level&apos;s default rates: {years}.</source>
        <translation>Ces années d’études ont été supposées et déterminent les taux par défaut de chaque niveau&#xa0;: {years}.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is not a known country, and was taken as {country}.</source>
        <translation>«&#xa0;{name}&#xa0;» n’est pas un pays connu. Pays retenu&#xa0;: {country}.</translation>
    </message>
    <message>
        <source>The file holds several countries: {names}. Which one?</source>
        <translation>Le fichier contient plusieurs pays&#xa0;: {names}. Lequel choisir&#xa0;?</translation>
    </message>
    <message>
        <source>No country is called &quot;{name}&quot;. Which country is it?</source>
        <translation>Aucun pays ne s’appelle «&#xa0;{name}&#xa0;». De quel pays s’agit-il&#xa0;?</translation>
    </message>
    <message>
        <source>The file does not name its country. Which one is it?</source>
        <translation>Le fichier n’indique pas son pays. Quel est-il&#xa0;?</translation>
    </message>
    <message>
        <source>The file does not give its year. Which one is it?</source>
        <translation>Le fichier n’indique pas son année. Quelle est-elle&#xa0;?</translation>
    </message>
    <message>
        <source>The file holds several years: {years}. Which one?</source>
        <translation>Le fichier contient plusieurs années&#xa0;: {years}. Laquelle choisir&#xa0;?</translation>
    </message>
    <message>
        <source>The file holds several scenarios: {names}. Which one?</source>
        <translation>Le fichier contient plusieurs scénarios&#xa0;: {names}. Lequel choisir&#xa0;?</translation>
    </message>
    <message>
        <source>These columns were not read: {columns}.</source>
        <translation>Ces colonnes n’ont pas été lues&#xa0;: {columns}.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; was taken from the lines above the table.</source>
        <translation>«&#xa0;{text}&#xa0;» a été tiré des lignes au-dessus du tableau.</translation>
    </message>
    <message>
        <source>The file holds several tables, and this one was read: {table}. Others: {others}.</source>
        <translation>Le fichier contient plusieurs tableaux&#xa0;; celui-ci a été lu&#xa0;: {table}. Autres&#xa0;: {others}.</translation>
    </message>
    <message>
        <source>No one table in the file matches &quot;{wanted}&quot;. It holds: {held}.</source>
        <translation>«&#xa0;{wanted}&#xa0;» ne désigne pas un tableau unique du fichier. Il contient&#xa0;: {held}.</translation>
    </message>
    <message>
        <source>Transitions</source>
        <translation>Transitions</translation>
    </message>
    <message>
        <source>This is a table of people. Choose one of rates.</source>
        <translation>C’est un tableau d’effectifs. Choisissez un tableau de taux.</translation>
    </message>
    <message>
        <source>This file is about: {found}. Import it as that, or choose another file.</source>
        <translation>Ce fichier porte sur&#xa0;: {found}. Importez-le comme tel, ou choisissez un autre fichier.</translation>
    </message>
    <message>
        <source>The file does not say what its figures are. Which rates are they?</source>
        <translation>Le fichier n’indique pas la nature de ses chiffres. De quels taux s’agit-il&#xa0;?</translation>
    </message>
    <message>
        <source>These are percentages. Give births per 1,000 women, or total fertility.</source>
        <translation>Ce sont des pourcentages. Donnez des naissances pour 1&#xa0;000 femmes, ou l’indice de fécondité.</translation>
    </message>
    <message>
        <source>Give death rates by age for all levels together, or life expectancy without a column of ages.</source>
        <translation>Donnez les taux de mortalité par âge tous niveaux confondus, ou l’espérance de vie sans colonne d’âges.</translation>
    </message>
    <message>
        <source>Give life expectancy at birth. That at 15 is only read by level.</source>
        <translation>Donnez l’espérance de vie à la naissance. Celle à 15 ans n’est lue que par niveau.</translation>
    </message>
    <message>
        <source>Give net migrants in persons, not a rate.</source>
        <translation>Donnez le solde migratoire en personnes, et non en taux.</translation>
    </message>
    <message>
        <source>Each figure was read as the total of its period. For yearly figures, write &quot;per year&quot; in their heading.</source>
        <translation>Chaque chiffre a été lu comme le total de sa période. Pour des chiffres annuels, écrivez «&#xa0;par an&#xa0;» dans leur en-tête.</translation>
    </message>
    <message>
        <source>The figures of {year} were taken.</source>
        <translation>Les chiffres de {year} ont été retenus.</translation>
    </message>
    <message>
        <source>Read as enrolment ratios, with entry at: {ages}.</source>
        <translation>Lus comme des taux de scolarisation, avec ces âges d’entrée&#xa0;: {ages}.</translation>
    </message>
    <message>
        <source>Read as the percentage of each age group that is still in school.</source>
        <translation>Lus comme le pourcentage encore scolarisé de chaque groupe d’âge.</translation>
    </message>
    <message>
        <source>Nobody enrols in the lowest level. Remove this figure.</source>
        <translation>Personne ne s’inscrit au niveau le plus bas. Supprimez ce chiffre.</translation>
    </message>
    <message>
        <source>All these figures are from before {year}.</source>
        <translation>Tous ces chiffres sont antérieurs à {year}.</translation>
    </message>
    <message>
        <source>Read as: {what}, {first} to {last}. Other years and ages keep the scenario&apos;s rates.</source>
        <translation>Lus comme&#xa0;: {what}, de {first} à {last}. Les autres années et âges gardent les taux du scénario.</translation>
    </message>
    <message>
        <source>Figures without a level are for all levels together.</source>
        <translation>Les chiffres sans niveau valent pour tous les niveaux confondus.</translation>
    </message>
    <message>
        <source>Figures for the level &quot;{level}&quot; are missing. Add them.</source>
        <translation>Les chiffres du niveau «&#xa0;{level}&#xa0;» manquent. Ajoutez-les.</translation>
    </message>
    <message>
        <source>Each level takes the mean of its figures.</source>
        <translation>Chaque niveau prend la moyenne de ses chiffres.</translation>
    </message>
    <message>
        <source>Read as: {what}, by level: {values}.</source>
        <translation>Lus comme&#xa0;: {what}, par niveau&#xa0;: {values}.</translation>
    </message>
    <message>
        <source>All levels must gain migrants, or all lose. Give their sum alone.</source>
        <translation>Le solde migratoire doit avoir le même signe à tous les niveaux. Ne donnez que leur somme.</translation>
    </message>
    <message>
        <source>The rates were read as per person, and multiplied by 1,000.</source>
        <translation>Les taux ont été lus par personne, et multipliés par 1&#xa0;000.</translation>
    </message>
    <message>
        <source>The figures were read as proportions, and multiplied by 100.</source>
        <translation>Les chiffres ont été lus comme des proportions, et multipliés par 100.</translation>
    </message>
    <message>
        <source>No table of rates was found. It needs a header such as: year, sex, age_group, level, value. Leave out the columns that do not apply.</source>
        <translation>Aucun tableau de taux n’a été trouvé. Il faut un en-tête tel que&#xa0;: year, sex, age_group, level, value. Omettez les colonnes sans objet.</translation>
    </message>
    <message>
        <source>There is no figure here, so the scenario&apos;s own applies.</source>
        <translation>Il n’y a pas de chiffre ici&#xa0;: celui du scénario s’applique.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not one of the table&apos;s levels. Use: {levels}.</source>
        <translation>«&#xa0;{text}&#xa0;» n’est pas un niveau du tableau. Utilisez&#xa0;: {levels}.</translation>
    </message>
    <message>
        <source>Some of the ages {ages} are missing. Add them.</source>
        <translation>Certains des âges {ages} manquent. Ajoutez-les.</translation>
    </message>
    <message>
        <source>This rate is only for the ages {ages}. Check the label.</source>
        <translation>Ce taux ne vaut que pour les âges {ages}. Vérifiez le libellé.</translation>
    </message>
    <message>
        <source>The years between the file&apos;s were filled in along straight lines.</source>
        <translation>Les années entre celles du fichier ont été interpolées linéairement.</translation>
    </message>
    <message>
        <source>No table by level of education was found. It needs a header such as: country, year, sex, age_group, level, population. Nor could it be read as a literacy table: {fault}</source>
        <translation>Aucun tableau par niveau d’instruction n’a été trouvé. Il faut un en-tête tel que&#xa0;: country, year, sex, age_group, level, population. Le fichier n’a pas non plus pu être lu comme un tableau d’alphabétisation&#xa0;: {fault}</translation>
    </message>
    <message>
        <source>This is a literacy table, and was read as two levels.</source>
        <translation>C’est un tableau d’alphabétisation, lu comme deux niveaux.</translation>
    </message>
    <message>
        <source>Males and females need the same age groups.</source>
        <translation>Les hommes et les femmes doivent avoir les mêmes groupes d’âge.</translation>
    </message>
    <message>
        <source>This table is for {area} alone and has no counts, so the number of its people is unknown. Give numbers of persons.</source>
        <translation>Ce tableau ne porte que sur la zone {area} et n’a pas d’effectifs&#xa0;: son nombre d’habitants est donc inconnu. Donnez des effectifs.</translation>
    </message>
    <message>
        <source>The table gives shares, which were applied to the country&apos;s population.</source>
        <translation>Le tableau donne des parts, qui ont été appliquées à la population du pays.</translation>
    </message>
    <message>
        <source>The table does not give males and females separately, so both have the same levels.</source>
        <translation>Le tableau ne distingue pas les hommes des femmes&#xa0;: les deux sexes ont donc les mêmes niveaux.</translation>
    </message>
    <message>
        <source>Files skipped because they are not literacy tables, or are earlier results: {count} ({names}).</source>
        <translation>Fichiers ignorés, car ce ne sont pas des tableaux d’alphabétisation ou ce sont d’anciens résultats&#xa0;: {count} ({names}).</translation>
    </message>
    <message>
        <source>The file is damaged, cut short or not a workbook. Download it again, or open it in Excel and save it as .xlsx.</source>
        <translation>Le fichier est endommagé, tronqué ou n’est pas un classeur. Téléchargez-le de nouveau, ou ouvrez-le dans Excel et enregistrez-le en .xlsx.</translation>
    </message>
    <message>
        <source>This is past the limits of {size} MB a file, {unpacked} MB unpacked, {sheets:,.0f} sheets and {cells:,.0f} cells. Copy the table into a new workbook.</source>
        <translation>Les limites sont dépassées&#xa0;: {size} Mo par fichier, {unpacked} Mo après décompression, {sheets:,.0f} feuilles et {cells:,.0f} cellules. Copiez le tableau dans un nouveau classeur.</translation>
    </message>
    <message>
        <source>The file is empty. Choose another one.</source>
        <translation>Le fichier est vide. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>The compressed file is damaged. Download or copy it again.</source>
        <translation>Le fichier compressé est endommagé. Téléchargez-le ou copiez-le de nouveau.</translation>
    </message>
    <message>
        <source>Give the region a name here, and not one that is a country&apos;s code.</source>
        <translation>Donnez ici à la région un nom qui ne soit pas un code de pays.</translation>
    </message>
    <message>
        <source>Groupings need the headings &quot;region&quot; and &quot;country&quot; in the first row, and then a row for each country of each region.</source>
        <translation>Les regroupements exigent les en-têtes «&#xa0;region&#xa0;» et «&#xa0;country&#xa0;» en première ligne, puis une ligne pour chaque pays de chaque région.</translation>
    </message>
    <message>
        <source>Left out, as not in the UN&apos;s list: {codes}.</source>
        <translation>Exclus, car absents de la liste de l’ONU&#xa0;: {codes}.</translation>
    </message>
    <message>
        <source>The table starts at age {age}. Add the ages from 15.</source>
        <translation>Le tableau commence à {age} ans. Ajoutez les âges à partir de 15 ans.</translation>
    </message>
    <message>
        <source>Ages {gap} are missing before {ages}. Add them, or mend the labels.</source>
        <translation>Les âges {gap} manquent avant {ages}. Ajoutez-les ou corrigez les libellés.</translation>
    </message>
    <message>
        <source>The open age group is {ages}, but it must start at 50 or above. Give finer groups.</source>
        <translation>Le groupe d’âge ouvert est {ages}, mais il doit commencer à 50 ans ou plus. Donnez des groupes plus fins.</translation>
    </message>
    <message>
        <source>The table ends at {ages}, with no open age group. Add the older ages, such as {age}+.</source>
        <translation>Le tableau s’arrête à {ages}, sans groupe d’âge ouvert. Ajoutez les âges plus élevés, par exemple {age}+.</translation>
    </message>
    <message>
        <source>Rows whose sex is not understood were left out.</source>
        <translation>Les lignes dont le sexe n’est pas reconnu ont été ignorées.</translation>
    </message>
    <message>
        <source>The table has figures for one sex only: {sex}.</source>
        <translation>Le tableau n’a de chiffres que pour un sexe&#xa0;: {sex}.</translation>
    </message>
    <message>
        <source>The old are far more literate than the young, which is rare. Check in the import preview that the literate and the illiterate were not taken for each other.</source>
        <translation>Les personnes âgées sont bien plus alphabétisées que les jeunes, ce qui est rare. Vérifiez dans l’aperçu d’importation qu’alphabètes et analphabètes n’ont pas été intervertis.</translation>
    </message>
    <message>
        <source>Two of total, literate and illiterate are needed, or a rate. Which figures are they? In the import preview, set the roles of their rows or columns.</source>
        <translation>Il faut un taux, ou deux chiffres parmi le total, les alphabètes et les analphabètes. Où sont-ils&#xa0;? Dans l’aperçu d’importation, indiquez le rôle de leurs lignes ou colonnes.</translation>
    </message>
    <message>
        <source>{sex}: too few figures to give a rate, so they were left out.</source>
        <translation>{sex}&#xa0;: trop peu de chiffres pour calculer un taux&#xa0;; ils ont été ignorés.</translation>
    </message>
    <message>
        <source>Ages {ages}: the rate of both sexes is not between those of males and females. Mend the one that is wrong.</source>
        <translation>{ages} ans&#xa0;: le taux des deux sexes n’est pas compris entre celui des hommes et celui des femmes. Corrigez celui qui est erroné.</translation>
    </message>
    <message>
        <source>Ages {ages}: both sexes are {printed:,.0f}, but males and females add up to {found:,.0f}. Check the three figures.</source>
        <translation>{ages} ans&#xa0;: les deux sexes comptent {printed:,.0f} personnes, mais la somme des hommes et des femmes est de {found:,.0f}. Vérifiez les trois chiffres.</translation>
    </message>
    <message>
        <source>{sex}: no figures were found, so both sexes are projected together.</source>
        <translation>{sex}&#xa0;: aucun chiffre n’a été trouvé&#xa0;; les deux sexes sont donc projetés ensemble.</translation>
    </message>
    <message>
        <source>Ages {ages}: one sex has more people than both together. Mend the figures.</source>
        <translation>{ages} ans&#xa0;: un sexe compte plus de personnes que les deux réunis. Corrigez les chiffres.</translation>
    </message>
    <message>
        <source>{sex}: the figures were taken as both sexes less the other.</source>
        <translation>{sex}&#xa0;: les chiffres ont été obtenus en retranchant l’autre sexe de l’ensemble.</translation>
    </message>
    <message>
        <source>The sexes do not start at the same age. Check that no row is missing.</source>
        <translation>Les sexes ne commencent pas au même âge. Vérifiez qu’il ne manque aucune ligne.</translation>
    </message>
    <message>
        <source>The file has urban and rural figures that cannot be added up. Which do you want?</source>
        <translation>Le fichier a des chiffres urbains et ruraux qui ne peuvent pas être additionnés. Lesquels voulez-vous&#xa0;?</translation>
    </message>
    <message>
        <source>The urban and the rural figures were added up.</source>
        <translation>Les chiffres urbains et ruraux ont été additionnés.</translation>
    </message>
    <message>
        <source>Which sex is this? Write male or female, or set it in the import preview.</source>
        <translation>De quel sexe s’agit-il&#xa0;? Écrivez hommes ou femmes, ou indiquez-le dans l’aperçu d’importation.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a number. Mend it.</source>
        <translation>«&#xa0;{text}&#xa0;» n’est pas un nombre. Corrigez cette valeur.</translation>
    </message>
    <message>
        <source>This figure is negative. Mend it.</source>
        <translation>Ce chiffre est négatif. Corrigez-le.</translation>
    </message>
    <message>
        <source>Points or commas before three digits were read as thousands separators.</source>
        <translation>Les points ou virgules suivis de trois chiffres ont été lus comme des séparateurs de milliers.</translation>
    </message>
    <message>
        <source>Figures in brackets were used, though they may be based on few people.</source>
        <translation>Les chiffres entre parenthèses ont été utilisés, bien qu’ils puissent reposer sur peu de personnes.</translation>
    </message>
    <message>
        <source>Ages that are given twice with the same figures were counted once.</source>
        <translation>Les âges donnés deux fois avec les mêmes chiffres n’ont été comptés qu’une fois.</translation>
    </message>
    <message>
        <source>Ages {ages} already have another figure in row {row}. Remove one, or add the label that tells them apart, such as the sex or the area.</source>
        <translation>Les âges {ages} ont déjà un autre chiffre à la ligne {row}. Supprimez l’un des deux, ou ajoutez le libellé qui les distingue, comme le sexe ou la zone.</translation>
    </message>
    <message>
        <source>These figures were read as rates, not as persons.</source>
        <translation>Ces chiffres ont été lus comme des taux, et non comme des effectifs.</translation>
    </message>
    <message>
        <source>Which of these count as literate? {levels}.</source>
        <translation>Lesquels de ces niveaux comptent comme alphabètes&#xa0;? {levels}.</translation>
    </message>
    <message>
        <source>--literate and a level&apos;s name, once for each</source>
        <translation>--literate suivi du nom d’un niveau, une fois par niveau</translation>
    </message>
    <message>
        <source>Counted as literate: {levels}.</source>
        <translation>Comptés comme alphabètes&#xa0;: {levels}.</translation>
    </message>
    <message>
        <source>&quot;{label}&quot; was read as: {status}.</source>
        <translation>«&#xa0;{label}&#xa0;» a été lu comme&#xa0;: {status}.</translation>
    </message>
    <message>
        <source>These figures have the same labels as others ({other}). In the import preview, set the role of one of them.</source>
        <translation>Ces chiffres ont les mêmes libellés que d’autres ({other}). Dans l’aperçu d’importation, indiquez le rôle des uns ou des autres.</translation>
    </message>
    <message>
        <source>Some figures are in thousands, but not these. Give all in one unit.</source>
        <translation>Certains chiffres sont en milliers, mais pas ceux-ci. Donnez-les tous dans la même unité.</translation>
    </message>
    <message>
        <source>The figures are in thousands, and were multiplied by 1,000.</source>
        <translation>Les chiffres sont en milliers et ont été multipliés par 1&#xa0;000.</translation>
    </message>
    <message>
        <source>Ages {ages} have no figures, and were taken as missing, not as zero.</source>
        <translation>Les âges {ages} n’ont pas de chiffres et ont été tenus pour manquants, et non pour nuls.</translation>
    </message>
    <message>
        <source>Left out, so that nobody is counted twice: ages {ages}.</source>
        <translation>Exclus pour éviter les doubles comptes&#xa0;: âges {ages}.</translation>
    </message>
    <message>
        <source>A dash or &quot;n&quot; was read as zero.</source>
        <translation>Un tiret ou un «&#xa0;n&#xa0;» a été lu comme zéro.</translation>
    </message>
    <message>
        <source>The table has no count of the illiterate: it was taken as the rest of the total.</source>
        <translation>Le tableau ne donne pas le nombre d’analphabètes&#xa0;: il a été déduit du total.</translation>
    </message>
    <message>
        <source>The table has no count of the literate: it was taken as the rest of the total.</source>
        <translation>Le tableau ne donne pas le nombre d’alphabètes&#xa0;: il a été déduit du total.</translation>
    </message>
    <message>
        <source>This figure is missing, and was taken as the rest of the total.</source>
        <translation>Ce chiffre manque et a été déduit du total.</translation>
    </message>
    <message>
        <source>The total exceeds the literate and the illiterate by {rest:,.0f}. Here and in like rows, the rest were taken as of unknown literacy.</source>
        <translation>Le total dépasse de {rest:,.0f} la somme des alphabètes et des analphabètes. Ici et dans les lignes semblables, l’alphabétisation du reste a été tenue pour inconnue.</translation>
    </message>
    <message>
        <source>The printed rate does not agree with the counts. The counts were used.</source>
        <translation>Le taux indiqué ne concorde pas avec les effectifs. Les effectifs ont été utilisés.</translation>
    </message>
    <message>
        <source>{sex}, ages {ages}: this figure is missing. Fill it in.</source>
        <translation>{sex}, {ages} ans&#xa0;: ce chiffre manque. Saisissez-le.</translation>
    </message>
    <message>
        <source>{sex}, ages {ages}: {part:,.0f} literate, but only {total:,.0f} in all. Mend one of the two.</source>
        <translation>{sex}, {ages} ans&#xa0;: {part:,.0f} alphabètes, pour un total de seulement {total:,.0f}. Corrigez l’un des deux.</translation>
    </message>
    <message>
        <source>{sex}, ages {ages}: {part:,.0f} illiterate, but only {total:,.0f} in all. Mend one of the two.</source>
        <translation>{sex}, {ages} ans&#xa0;: {part:,.0f} analphabètes, pour un total de seulement {total:,.0f}. Corrigez l’un des deux.</translation>
    </message>
    <message>
        <source>{sex}, ages {ages}: the total is {total:,.0f}, but its parts add up to {found:,.0f}. Mend the figure that is wrong.</source>
        <translation>{sex}, {ages} ans&#xa0;: le total est de {total:,.0f}, mais la somme de ses parties est de {found:,.0f}. Corrigez le chiffre erroné.</translation>
    </message>
    <message>
        <source>These figures were read as rates of literacy.</source>
        <translation>Ces chiffres ont été lus comme des taux d’alphabétisation.</translation>
    </message>
    <message>
        <source>These figures were read as rates of illiteracy.</source>
        <translation>Ces chiffres ont été lus comme des taux d’analphabétisme.</translation>
    </message>
    <message>
        <source>The shares of ages {ages} add up to {found:.1f}%, not to 100%. Mend them.</source>
        <translation>La somme des parts à {ages} ans est de {found:.1f}&#xa0;%, et non de 100&#xa0;%. Corrigez-les.</translation>
    </message>
    <message>
        <source>The shares add up to less than 100%. The rest were taken as of unknown literacy.</source>
        <translation>La somme des parts est inférieure à 100&#xa0;%. L’alphabétisation du reste a été tenue pour inconnue.</translation>
    </message>
    <message>
        <source>A rate cannot be above 100%. Mend it.</source>
        <translation>Un taux ne peut pas dépasser 100&#xa0;%. Corrigez-le.</translation>
    </message>
    <message>
        <source>This looks like a proportion among percentages. Mend it.</source>
        <translation>Ce chiffre semble être une proportion parmi des pourcentages. Corrigez-le.</translation>
    </message>
    <message>
        <source>The rates were read as proportions, from 0 to 1.</source>
        <translation>Les taux ont été lus comme des proportions, de 0 à 1.</translation>
    </message>
    <message>
        <source>No illiteracy rate is above 1. Are they percentages or proportions? In the import preview, set the role of these figures.</source>
        <translation>Aucun taux d’analphabétisme ne dépasse 1. S’agit-il de pourcentages ou de proportions&#xa0;? Dans l’aperçu d’importation, indiquez le rôle de ces chiffres.</translation>
    </message>
    <message>
        <source>These figures add up to 100% over all ages, so they seem to be an age distribution and not rates.</source>
        <translation>La somme de ces chiffres sur tous les âges fait 100&#xa0;%&#xa0;: ils semblent être une répartition par âge, et non des taux.</translation>
    </message>
    <message>
        <source>This total is {printed:,.0f}, but its age groups add up to {found:,.0f}. Check them.</source>
        <translation>Ce total est de {printed:,.0f}, mais la somme de ses groupes d’âge est de {found:,.0f}. Vérifiez-les.</translation>
    </message>
    <message>
        <source>These rows have no heading, and were left out. They add up to the other sex.</source>
        <translation>Ces lignes n’ont pas d’intitulé et ont été ignorées. Leur somme correspond à l’autre sexe.</translation>
    </message>
    <message>
        <source>This file holds the results of a projection, which are estimates and not observations. Start from the census or survey table instead.</source>
        <translation>Ce fichier contient les résultats d’une projection, qui sont des estimations et non des observations. Partez plutôt du tableau du recensement ou de l’enquête.</translation>
    </message>
    <message>
        <source>The roles of some rows or columns were set by the user.</source>
        <translation>Le rôle de certaines lignes ou colonnes a été indiqué par l’utilisateur.</translation>
    </message>
    <message>
        <source>No age groups were found. A table of literacy by age is needed, with labels such as 15-19, 20-24 and 65+.</source>
        <translation>Aucun groupe d’âge n’a été trouvé. Il faut un tableau d’alphabétisation par âge, avec des libellés tels que 15-19, 20-24 et 65+.</translation>
    </message>
    <message>
        <source>The table has no figures. Fill them in; if they are formulas, open the file in Excel and save it.</source>
        <translation>Le tableau n’a aucun chiffre. Saisissez-les&#xa0;; si ce sont des formules, ouvrez le fichier dans Excel et enregistrez-le.</translation>
    </message>
    <message>
        <source>No figures by age are labelled literate or illiterate. In the import preview, set the roles of their rows or columns.</source>
        <translation>Aucun chiffre par âge n’est libellé alphabètes ou analphabètes. Dans l’aperçu d’importation, indiquez le rôle de leurs lignes ou colonnes.</translation>
    </message>
    <message>
        <source>from row {row}</source>
        <translation>à partir de la ligne {row}</translation>
    </message>
    <message>
        <source>The table names &quot;{name}&quot; and counts only {percent:.1f}% of the adults of the country, so it was read as that area. If it is a sample, tick Whole country in the import preview, or give --select &quot;whole country&quot;.</source>
        <translation>Le tableau cite «&#xa0;{name}&#xa0;» et ne compte que {percent:.1f}&#xa0;% des adultes du pays&#xa0;: il a donc été lu comme portant sur cette zone. Si c’est un échantillon, cochez «&#xa0;Pays entier&#xa0;» dans l’aperçu d’importation, ou indiquez --select &quot;whole country&quot;.</translation>
    </message>
    <message>
        <source>The file says &quot;{name}&quot;, but the table was read as the whole country. If that is right, tick Whole country in the import preview, or give --select &quot;whole country&quot;. If not, name the area or the group in the preview.</source>
        <translation>Le fichier mentionne «&#xa0;{name}&#xa0;», mais le tableau a été lu comme portant sur le pays entier. Si c’est exact, cochez «&#xa0;Pays entier&#xa0;» dans l’aperçu d’importation, ou indiquez --select &quot;whole country&quot;. Sinon, nommez la zone ou le groupe dans l’aperçu.</translation>
    </message>
    <message>
        <source>The file does not name its country. Which is it?</source>
        <translation>Le fichier n’indique pas son pays. Quel est-il&#xa0;?</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is not the name or code of one country. Which is meant?</source>
        <translation>«&#xa0;{name}&#xa0;» n’est pas le nom ou le code d’un pays unique. Duquel s’agit-il&#xa0;?</translation>
    </message>
    <message>
        <source>The country, {name}, was taken from a title, a note or the file&apos;s name.</source>
        <translation>Le pays, {name}, a été tiré d’un titre, d’une note ou du nom du fichier.</translation>
    </message>
    <message>
        <source>The file does not name one year for its figures. Which is it?</source>
        <translation>Le fichier n’indique pas une année unique pour ses chiffres. Quelle est-elle&#xa0;?</translation>
    </message>
    <message>
        <source>The year, {year}, was taken from a title, a note or the file&apos;s name.</source>
        <translation>L’année, {year}, a été tirée d’un titre, d’une note ou du nom du fichier.</translation>
    </message>
    <message>
        <source>The file names {name}, but the table was read as {given}.</source>
        <translation>Le fichier indique «&#xa0;{name}&#xa0;», mais le tableau a été lu comme «&#xa0;{given}&#xa0;».</translation>
    </message>
    <message>
        <source>Ages that Excel had turned into dates were put back: {cells}.</source>
        <translation>Les âges qu’Excel avait convertis en dates ont été rétablis&#xa0;: {cells}.</translation>
    </message>
    <message>
        <source>No age group could be read in this row, so it was left out.</source>
        <translation>Aucun groupe d’âge n’a pu être lu dans cette ligne&#xa0;: elle a été ignorée.</translation>
    </message>
    <message>
        <source>Each age was read as the first of five, and the last as an open group.</source>
        <translation>Chaque âge a été lu comme le début d’un groupe quinquennal, et le dernier comme un groupe ouvert.</translation>
    </message>
    <message>
        <source>The code 1 was read as male and 2 as female.</source>
        <translation>Le code 1 a été lu comme hommes, et le code 2 comme femmes.</translation>
    </message>
    <message>
        <source>Urban and rural</source>
        <translation>Urbain et rural</translation>
    </message>
    <message>
        <source>Urban</source>
        <translation>Urbain</translation>
    </message>
    <message>
        <source>Rural</source>
        <translation>Rural</translation>
    </message>
    <message>
        <source>Answer in the import preview, or with {option}.</source>
        <translation>Répondez dans l’aperçu d’importation, ou avec {option}.</translation>
    </message>
    <message>
        <source>{file}: A newer GALP Desktop wrote this file. Update to read it.</source>
        <translation>{file}&#xa0;: ce fichier vient d’une version plus récente de GALP Desktop. Mettez le programme à jour pour le lire.</translation>
    </message>
    <message>
        <source>{file}: This stored population is missing or damaged. Import it again, or choose another one.</source>
        <translation>{file}&#xa0;: cette population enregistrée est introuvable ou endommagée. Importez-la de nouveau ou choisissez-en une autre.</translation>
    </message>
    <message>
        <source>{case}, age {ages}: {second:,.0f} persons here, but {first:,.0f} in {place}. Keep one area and one variant.</source>
        <translation>{case}, {ages} ans&#xa0;: {second:,.0f} personnes ici, mais {first:,.0f} ailleurs ({place}). Ne gardez qu’une zone et qu’une variante.</translation>
    </message>
    <message>
        <source>The file gives both sexes together, and lacks males and females. Use the UN&apos;s male and female files together, or a file with both.</source>
        <translation>Le fichier donne les deux sexes réunis, sans les hommes ni les femmes. Utilisez ensemble les fichiers hommes et femmes de l’ONU, ou un fichier qui contient les deux.</translation>
    </message>
    <message>
        <source>{case}: There are no figures for this sex. Give the male and the female file together, or a file with both.</source>
        <translation>{case}&#xa0;: il n’y a pas de chiffres pour ce sexe. Fournissez ensemble le fichier des hommes et celui des femmes, ou un fichier qui contient les deux.</translation>
    </message>
    <message>
        <source>{case}: These ages are missing: {ages}. All ages are needed, ending in an open group such as &quot;80+&quot;. Is the file cut short?</source>
        <translation>{case}&#xa0;: ces âges manquent&#xa0;: {ages}. Il faut tous les âges, jusqu’à un groupe ouvert tel que «&#xa0;80+&#xa0;». Le fichier est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>Ages 0, 5, 10 and so on were read as the groups 0-4, 5-9, 10-14.</source>
        <translation>Les âges 0, 5, 10, etc. ont été lus comme les groupes 0-4, 5-9, 10-14.</translation>
    </message>
    <message>
        <source>Age groups were split into single ages by a smooth curve.</source>
        <translation>Les groupes d’âge ont été ventilés par année d’âge selon une courbe lisse.</translation>
    </message>
    <message>
        <source>There are no ages under {age}. Each was given as many persons as age {age}, so do not use figures for children.</source>
        <translation>Il n’y a aucun âge avant {age} ans. Chacun a reçu l’effectif des personnes de {age} ans&#xa0;: n’utilisez donc pas les chiffres des enfants.</translation>
    </message>
    <message>
        <source>The last age group was taken as {age} and over, and spread up to 100+ by the built-in age pattern.</source>
        <translation>Le dernier groupe d’âge a été lu comme {age} ans et plus, et ventilé jusqu’à 100+ selon le profil par âge intégré.</translation>
    </message>
    <message>
        <source>{country}: The years {first} to {last} are missing. Add them, or at least every tenth.</source>
        <translation>{country}&#xa0;: les années {first} à {last} manquent. Ajoutez-les, ou au moins une sur dix.</translation>
    </message>
    <message>
        <source>Years between the given ones were interpolated along cohorts.</source>
        <translation>Les années intermédiaires ont été interpolées le long des cohortes.</translation>
    </message>
    <message>
        <source>The built-in population of {country} is approximate: older UN figures in whole thousands, split by sex as in nearby countries. For small states it can be off by a third or more. Import the UN&apos;s file before publishing counts.</source>
        <translation>{country}&#xa0;: la population intégrée est approximative (anciens chiffres de l’ONU arrondis au millier, répartis par sexe comme dans les pays voisins). Pour les petits États, l’erreur peut atteindre un tiers ou plus. Importez le fichier de l’ONU avant de publier des effectifs.</translation>
    </message>
    <message>
        <source>The built-in population of {country} may be off by 5% or more between {first} and {last}, because of sudden change or a large UN revision. Import the UN&apos;s file before publishing counts.</source>
        <translation>{country}&#xa0;: l’erreur de la population intégrée peut atteindre 5&#xa0;% ou plus entre {first} et {last}, en raison d’un changement brutal ou d’une forte révision de l’ONU. Importez le fichier de l’ONU avant de publier des effectifs.</translation>
    </message>
    <message>
        <source>There are no figures for {country}, only for: {names}.</source>
        <translation>{country}&#xa0;: aucun chiffre. Il n’y en a que pour&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>It names no country, and was used for {name}.</source>
        <translation>Le fichier n’indique aucun pays et a été utilisé pour&#xa0;: {name}.</translation>
    </message>
    <message>
        <source>The file names no country. Add a column &quot;iso3&quot;, or choose the country.</source>
        <translation>Le fichier n’indique aucun pays. Ajoutez une colonne «&#xa0;iso3&#xa0;» ou choisissez le pays.</translation>
    </message>
    <message>
        <source>No population table was found. Use a UN file of population by age and sex, or a CSV file or workbook with the columns iso3, year, age, male, female.</source>
        <translation>Aucun tableau de population n’a été trouvé. Utilisez un fichier de l’ONU par âge et sexe, ou un fichier CSV ou un classeur avec les colonnes iso3, year, age, male, female.</translation>
    </message>
    <message>
        <source>Left out: {reason}</source>
        <translation>Ignoré&#xa0;: {reason}</translation>
    </message>
    <message>
        <source>Its revision or reference date is not that of {other}. Use them separately.</source>
        <translation>Sa révision ou sa date de référence n’est pas celle de {other}. Utilisez-les séparément.</translation>
    </message>
    <message>
        <source>The file holds only regions. It needs countries, with males and females separately.</source>
        <translation>Le fichier ne contient que des régions. Il faut des pays, avec les hommes et les femmes séparés.</translation>
    </message>
    <message>
        <source>None of these is a country: {names}. For an area within a country, give the country&apos;s code or remove the column.</source>
        <translation>Aucun de ces noms n’est un pays&#xa0;: {names}. Pour une zone infranationale, indiquez le code du pays ou supprimez la colonne.</translation>
    </message>
    <message>
        <source>The file holds other variants ({names}), but no estimates or medium variant. To use one of them, keep its rows alone and empty the variant column.</source>
        <translation>Le fichier contient d’autres variantes ({names}), mais ni estimations ni variante moyenne. Pour utiliser l’une d’elles, ne gardez que ses lignes et videz la colonne des variantes.</translation>
    </message>
    <message>
        <source>This export holds another indicator. Export population by age and sex (46, 47).</source>
        <translation>Cet export contient un autre indicateur. Exportez la population par âge et sexe (46, 47).</translation>
    </message>
    <message>
        <source>There are no figures by age under the header.</source>
        <translation>Il n’y a aucun chiffre par âge sous l’en-tête.</translation>
    </message>
    <message>
        <source>Other variants were left out: {names}.</source>
        <translation>Les autres variantes ont été ignorées&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>People of unknown age were left out.</source>
        <translation>Les personnes d’âge inconnu ont été exclues.</translation>
    </message>
    <message>
        <source>Not countries, and left out: {names}.</source>
        <translation>Ignorés, car ce ne sont pas des pays&#xa0;: {names}.</translation>
    </message>
    <message>
        <source>The figures were read as thousands.</source>
        <translation>Les chiffres ont été lus en milliers.</translation>
    </message>
    <message>
        <source>The figures are rounded to whole thousands, which is not exact enough for small countries and old ages. Use the original download, not a copy saved as CSV.</source>
        <translation>Les chiffres sont arrondis au millier, ce qui est grossier pour les petits pays et les âges élevés. Utilisez le fichier téléchargé d’origine, et non une copie enregistrée en CSV.</translation>
    </message>
    <message>
        <source>{country}, {sex}: those aged {age} in {year} are {after:,.0f}, but the same people were {before:,.0f} a year earlier. Check the figures around that year.</source>
        <translation>{country}, {sex}&#xa0;: les personnes de {age} ans en {year} sont {after:,.0f}, mais elles étaient {before:,.0f} un an plus tôt. Vérifiez les chiffres autour de cette année.</translation>
    </message>
    <message>
        <source>{country} has {total:,.0f} people in {year} here, but {expected:,.0f} in the built-in table. Check that the figures are persons, not thousands or percentages, and are for this country.</source>
        <translation>{country}&#xa0;: {total:,.0f} habitants en {year} ici, mais {expected:,.0f} dans le tableau intégré. Vérifiez que les chiffres sont en personnes, non en milliers ou en pourcentages, et qu’ils portent sur ce pays.</translation>
    </message>
    <message>
        <source>A dash was read as nobody.</source>
        <translation>Un tiret a été lu comme un effectif nul.</translation>
    </message>
    <message>
        <source>This is a table of literacy or education, not a population by age and sex.</source>
        <translation>C’est un tableau d’alphabétisation ou d’instruction, et non une population par âge et sexe.</translation>
    </message>
    <message>
        <source>The header lacks these columns: {names}. Add them.</source>
        <translation>Ces colonnes manquent dans l’en-tête&#xa0;: {names}. Ajoutez-les.</translation>
    </message>
    <message>
        <source>This UN file holds another measure. Download the population by age and sex.</source>
        <translation>Ce fichier de l’ONU contient une autre mesure. Téléchargez la population par âge et sexe.</translation>
    </message>
    <message>
        <source>Nothing says which sex this table is for. Add a column &quot;sex&quot;, or put &quot;male&quot; or &quot;female&quot; in the name of the file.</source>
        <translation>Rien n’indique sur quel sexe porte ce tableau. Ajoutez une colonne «&#xa0;sex&#xa0;», ou mettez «&#xa0;male&#xa0;» ou «&#xa0;female&#xa0;» dans le nom du fichier.</translation>
    </message>
    <message>
        <source>This is past the limits for a population: {size:,.0f} MB a file, {unpacked:,.0f} MB unpacked, {rows:,.0f} rows or figures, {columns:,.0f} columns. Use a file with the medium variant alone, or with fewer countries.</source>
        <translation>Les limites d’une population sont dépassées&#xa0;: {size:,.0f} Mo par fichier, {unpacked:,.0f} Mo après décompression, {rows:,.0f} lignes ou chiffres, {columns:,.0f} colonnes. Utilisez un fichier limité à la variante moyenne, ou à moins de pays.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short. Download it again.</source>
        <translation>Le fichier est endommagé ou tronqué. Téléchargez-le de nouveau.</translation>
    </message>
    <message>
        <source>This kind of zip file cannot be read. Unpack it, and choose the file inside.</source>
        <translation>Ce type de fichier zip est illisible. Décompressez-le et choisissez le fichier qu’il contient.</translation>
    </message>
    <message>
        <source>The zip file has a password. Unpack it, and choose the file inside.</source>
        <translation>Le fichier zip est protégé par un mot de passe. Décompressez-le et choisissez le fichier qu’il contient.</translation>
    </message>
    <message>
        <source>This row has more cells than the header. Remove commas from inside numbers.</source>
        <translation>Cette ligne a plus de cellules que l’en-tête. Retirez les virgules à l’intérieur des nombres.</translation>
    </message>
    <message>
        <source>There are no built-in birth and death rates for {name}.</source>
        <translation>{name}&#xa0;: il n’y a pas de taux de fécondité et de mortalité intégrés.</translation>
    </message>
    <message>
        <source>There are no built-in death rates for {name}: those of nearby countries are used.</source>
        <translation>{name}&#xa0;: faute de taux de mortalité intégrés, ceux des pays voisins sont utilisés.</translation>
    </message>
    <message>
        <source>This is neither a workbook nor a CSV file. Open it in Excel and save it as .xlsx, or copy the table and paste it.</source>
        <translation>Ce n’est ni un classeur ni un fichier CSV. Ouvrez-le dans Excel et enregistrez-le en .xlsx, ou copiez le tableau et collez-le.</translation>
    </message>
    <message>
        <source>The text has no separators, and was cut into columns at its spaces.</source>
        <translation>Le texte n’a pas de séparateurs et a été découpé en colonnes aux espaces.</translation>
    </message>
    <message>
        <source>The file does not name its encoding, and was read as {name}.</source>
        <translation>Le fichier n’indique pas son encodage et a été lu en {name}.</translation>
    </message>
    <message>
        <source>A quotation mark is opened and never closed. Remove it.</source>
        <translation>Un guillemet est ouvert et jamais fermé. Supprimez-le.</translation>
    </message>
    <message>
        <source>This UIS file has no literacy rates of countries. Download the indicators LR.AG15T24, LR.AG25T64 and LR.AG65T99, by sex.</source>
        <translation>Ce fichier de l’ISU ne contient aucun taux d’alphabétisation par pays. Téléchargez les indicateurs LR.AG15T24, LR.AG25T64 et LR.AG65T99, par sexe.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a year. Mend the cell, or download the file again.</source>
        <translation>«&#xa0;{text}&#xa0;» n’est pas une année. Corrigez la cellule ou téléchargez de nouveau le fichier.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a rate between 0 and 100. Mend the cell.</source>
        <translation>«&#xa0;{text}&#xa0;» n’est pas un taux compris entre 0 et 100. Corrigez la cellule.</translation>
    </message>
    <message>
        <source>An earlier row gives this rate another value. Remove one of the two.</source>
        <translation>Une ligne précédente donne une autre valeur à ce taux. Supprimez l’une des deux.</translation>
    </message>
    <message>
        <source>UIS marks rates of {year} as {mark}.</source>
        <translation>L’ISU assortit des taux de {year} de la mention {mark}.</translation>
    </message>
    <message>
        <source>The file is damaged, incomplete or locked by a password. Get a new copy.</source>
        <translation>Le fichier est endommagé, incomplet ou protégé par un mot de passe. Procurez-vous une nouvelle copie.</translation>
    </message>
    <message>
        <source>It is a GALP estimate, not an observation.</source>
        <translation>C’est une estimation de GALP, et non une observation.</translation>
    </message>
    <message>
        <source>It is marked as a UIS estimate, and may come from GALP.</source>
        <translation>La valeur est signalée comme une estimation de l’ISU et peut venir de GALP.</translation>
    </message>
    <message>
        <source>{sex}: UIS gives {published:.1%} for 15+ in {year}, but its three age groups give {rate:.1%} with this population. The projection follows the groups.</source>
        <translation>{sex}&#xa0;: l’ISU donne {published:.1%} pour les 15 ans et plus en {year}, mais ses trois groupes d’âge donnent {rate:.1%} avec cette population. La projection suit les groupes.</translation>
    </message>
    <message>
        <source>The rates are marked as UIS estimates, though not as GALP&apos;s. Check the source.</source>
        <translation>Les taux sont signalés comme des estimations de l’ISU, mais pas de GALP. Vérifiez la source.</translation>
    </message>
    <message>
        <source>The file has no LR.GALP indicators, so unmarked GALP estimates cannot be distinguished from observations. Download those indicators too.</source>
        <translation>Le fichier n’a pas d’indicateurs LR.GALP&#xa0;: les estimations de GALP non signalées ne se distinguent donc pas des observations. Téléchargez aussi ces indicateurs.</translation>
    </message>
    <message>
        <source>It has rates for one sex only.</source>
        <translation>Les taux ne sont donnés que pour un sexe.</translation>
    </message>
    <message>
        <source>It needs three of the groups 15-24, 25-64, 65+ and 15+, but has only these for both sexes: {groups}.</source>
        <translation>Il faut trois des groupes 15-24, 25-64, 65+ et 15+, mais seuls ceux-ci sont donnés pour les deux sexes&#xa0;: {groups}.</translation>
    </message>
    <message>
        <source>It lacks an age group, and the population lacks the year needed to derive it.</source>
        <translation>Il manque un groupe d’âge, et la population n’a pas l’année nécessaire pour le déduire.</translation>
    </message>
    <message>
        <source>It lacks {ages}, and no rate there would agree with that of 15+.</source>
        <translation>Le groupe {ages} manque, et aucun taux n’y concorderait avec celui des 15 ans et plus.</translation>
    </message>
    <message>
        <source>{sex}: the rate at {ages} is not published. It is derived from 15+ as {rate:.1%}; one point of error in 15+ would move it by {points:.1f} points.</source>
        <translation>{sex}&#xa0;: le taux à {ages} ans n’est pas publié. Déduit de celui des 15 ans et plus, il vaut {rate:.1%}&#xa0;; un point d’erreur sur ce dernier le ferait varier de {points:.1f} points.</translation>
    </message>
    <message>
        <source>Isolated cells far from the rest were left out: {cells}.</source>
        <translation>Des cellules isolées, loin des autres, ont été ignorées&#xa0;: {cells}.</translation>
    </message>
    <message>
        <source>The workbook has a password. Save a copy without one, and open that.</source>
        <translation>Le classeur est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe et ouvrez-la.</translation>
    </message>
    <message>
        <source>Mean absolute error (points)</source>
        <translation>Erreur absolue moyenne (points)</translation>
    </message>
    <message>
        <source>Bias (points; below 0 is too low)</source>
        <translation>Biais (points&#xa0;; négatif si sous-estimé)</translation>
    </message>
    <message>
        <source>Within the 80% interval (%)</source>
        <translation>Dans l’intervalle à 80&#xa0;% (%)</translation>
    </message>
    <message>
        <source>Ages {ages}</source>
        <translation>Âges {ages}</translation>
    </message>
    <message>
        <source>{file}: The name must end in .xlsx, .csv or .pdf.</source>
        <translation>{file}&#xa0;: le nom doit se terminer par .xlsx, .csv ou .pdf.</translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation>Comparaisons</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Sources</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Territoires</translation>
    </message>
    <message>
        <source>Jump-off</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Population, {sex}</source>
        <translation>Population, {sex}</translation>
    </message>
    <message>
        <source>Persons by age: {sex}</source>
        <translation>Effectifs par âge&#xa0;: {sex}</translation>
    </message>
    <message>
        <source>Adjusted literacy rates by age, {year} (%)</source>
        <translation>Taux d’alphabétisation ajustés par âge, {year} (%)</translation>
    </message>
    <message>
        <source>A straight line through the logits of the rates at ages 15 to 30, by least squares.</source>
        <translation>Droite des moindres carrés ajustée aux logits des taux de 15 à 30 ans.</translation>
    </message>
    <message>
        <source>Years from jump-off</source>
        <translation>Écart à l’année de base</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>Intercept</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>Logit</source>
        <translation>Logit</translation>
    </message>
    <message>
        <source>Amount ({unit})</source>
        <translation>Valeur ({unit})</translation>
    </message>
    <message>
        <source>Persons of both sexes who can change, by age</source>
        <translation>Personnes des deux sexes pouvant changer de statut, par âge</translation>
    </message>
    <message>
        <source>Rates after the change, by age (%): {sex}</source>
        <translation>Taux après variation, par âge (%)&#xa0;: {sex}</translation>
    </message>
    <message>
        <source>Literacy rate at age 15 (%): {scenario}</source>
        <translation>Taux d’alphabétisation à 15 ans (%)&#xa0;: {scenario}</translation>
    </message>
    <message>
        <source>Type over a yellow cell, and the results follow.</source>
        <translation>Modifiez une cellule jaune, et les résultats suivent.</translation>
    </message>
    <message>
        <source>Entry rate</source>
        <translation>Taux d’entrée</translation>
    </message>
    <message>
        <source>Adult literacy, 15+ (%)</source>
        <translation>Adultes alphabètes, 15+ (%)</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guide</translation>
    </message>
    <message>
        <source>Entry rates</source>
        <translation>Taux d’entrée</translation>
    </message>
    <message>
        <source>Cohorts, {sex}</source>
        <translation>Cohortes, {sex}</translation>
    </message>
    <message>
        <source>Literacy rates by age (%): {sex}</source>
        <translation>Taux d’alphabétisation par âge (%)&#xa0;: {sex}</translation>
    </message>
    <message>
        <source>Adult changes</source>
        <translation>Variations des adultes</translation>
    </message>
    <message>
        <source>This workbook computes the projection with formulas: from the adjusted rates of the jump-off year, through the trend, the entry rates, the cohorts and the adult changes, to the sheet Results.</source>
        <translation>Ce classeur calcule la projection par des formules&#xa0;: des taux ajustés de l’année de base jusqu’à la feuille Results, en passant par la tendance, les taux d’entrée, les cohortes et les variations des adultes.</translation>
    </message>
    <message>
        <source>Type over a yellow cell, and the results follow once editing is enabled. The notices and the scenarios&apos; descriptions do not: they tell of the workbook as it was exported.</source>
        <translation>Modifiez une cellule jaune&#xa0;: les résultats suivent, une fois la modification activée. Les remarques et la description des scénarios ne suivent pas&#xa0;: elles décrivent le classeur tel qu’il a été exporté.</translation>
    </message>
    <message>
        <source>Literacy rate, ages {ages}</source>
        <translation>Taux d’alphabétisation, {ages}</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>As exported</source>
        <translation>À l’export</translation>
    </message>
    <message>
        <source>Adult literacy, {year} (%)</source>
        <translation>Alphabétisation des adultes, {year} (%)</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Hypothèses</translation>
    </message>
    <message>
        <source>At least {percent:g}% reach the level {level} by {year} ({sex}).</source>
        <translation>Au moins {percent:g}&#xa0;% atteignent le niveau {level} d’ici à {year} ({sex}).</translation>
    </message>
    <message>
        <source>Today&apos;s transitions come from figures of enrolment.</source>
        <translation>Les transitions actuelles viennent des chiffres de scolarisation.</translation>
    </message>
    <message>
        <source>The projection starts from the table&apos;s own counts.</source>
        <translation>La projection part des effectifs du tableau.</translation>
    </message>
    <message>
        <source>Fertility has a floor of {floor:g}.</source>
        <translation>La fécondité a un plancher de {floor:g}.</translation>
    </message>
    <message>
        <source>Fertility by age follows a Gamma curve.</source>
        <translation>La fécondité par âge suit une courbe gamma.</translation>
    </message>
    <message>
        <source>Figures entered for {what}: {count}.</source>
        <translation>Valeurs saisies pour «&#xa0;{what}&#xa0;»&#xa0;: {count}.</translation>
    </message>
    <message>
        <source>Each of four scenarios of education is run with each of six of fertility, in free mode. All other assumptions are those of &quot;{scenario}&quot;.</source>
        <translation>Chacun des quatre scénarios d’instruction est croisé avec chacun des six scénarios de fécondité, en mode libre. Toutes les autres hypothèses sont celles de «&#xa0;{scenario}&#xa0;».</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Assumption</source>
        <translation>Hypothèse</translation>
    </message>
    <message>
        <source>Differences between the levels: {scenario}</source>
        <translation>Écarts entre les niveaux&#xa0;: {scenario}</translation>
    </message>
    <message>
        <source>These are assumptions. The table holds no data on them.</source>
        <translation>Ce sont des hypothèses. Le tableau ne contient aucune donnée à leur sujet.</translation>
    </message>
    <message>
        <source>First age</source>
        <translation>Premier âge</translation>
    </message>
    <message>
        <source>Figures entered: {scenario}</source>
        <translation>Valeurs saisies&#xa0;: {scenario}</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Population and fertility</source>
        <translation>Population et fécondité</translation>
    </message>
    <message>
        <source>The grid of education by fertility</source>
        <translation>Grille croisant instruction et fécondité</translation>
    </message>
    <message>
        <source>Under {age}</source>
        <translation>Moins de {age} ans</translation>
    </message>
    <message>
        <source>Population by level of education, {year}</source>
        <translation>Population par niveau d’instruction, {year}</translation>
    </message>
    <message>
        <source>{unit}: males left, females right</source>
        <translation>{unit}&#xa0;: hommes à gauche, femmes à droite</translation>
    </message>
    <message>
        <source>Population by level of education</source>
        <translation>Population par niveau d’instruction</translation>
    </message>
    <message>
        <source>Highest level, ages {ages}: {sex}</source>
        <translation>Niveau atteint, {ages}&#xa0;: {sex}</translation>
    </message>
    <message>
        <source>Mean years of schooling, {ages}</source>
        <translation>Durée moyenne des études, {ages}</translation>
    </message>
    <message>
        <source>Median age</source>
        <translation>Âge médian</translation>
    </message>
    <message>
        <source>Age structure</source>
        <translation>Structure par âge</translation>
    </message>
    <message>
        <source>Total fertility by level</source>
        <translation>Indice de fécondité par niveau</translation>
    </message>
    <message>
        <source>Whole change</source>
        <translation>Variation totale</translation>
    </message>
    <message>
        <source>Structure: women&apos;s levels</source>
        <translation>Structure&#xa0;: niveaux des femmes</translation>
    </message>
    <message>
        <source>Behaviour: each level&apos;s rates</source>
        <translation>Comportement&#xa0;: taux par niveau</translation>
    </message>
    <message>
        <source>Change in fertility since the first period</source>
        <translation>Variation de la fécondité depuis la première période</translation>
    </message>
    <message>
        <source>By level</source>
        <translation>Par niveau</translation>
    </message>
    <message>
        <source>Without levels</source>
        <translation>Sans niveaux</translation>
    </message>
    <message>
        <source>Population with and without levels</source>
        <translation>Population avec et sans niveaux</translation>
    </message>
    <message>
        <source>Total fertility</source>
        <translation>Indice de fécondité</translation>
    </message>
    <message>
        <source>Middle of the period</source>
        <translation>Milieu de la période</translation>
    </message>
    <message>
        <source>Aged {ages} (%)</source>
        <translation>{ages} ans (%)</translation>
    </message>
    <message>
        <source>{place}: projection by level of education, {first}-{last}</source>
        <translation>{place}&#xa0;: projection par niveau d’instruction, {first}-{last}</translation>
    </message>
    <message>
        <source>Scenario: {scenario}. Mode: {mode}. Population: {population}.</source>
        <translation>Scénario&#xa0;: {scenario}. Mode&#xa0;: {mode}. Population&#xa0;: {population}.</translation>
    </message>
    <message>
        <source>{figure} in {year}</source>
        <translation>{figure} en {year}</translation>
    </message>
    <message>
        <source>In {count} of the scenarios: {text}</source>
        <translation>Dans {count} des scénarios&#xa0;: {text}</translation>
    </message>
    <message>
        <source>Birth and death rates</source>
        <translation>Taux de fécondité et de mortalité</translation>
    </message>
    <message>
        <source>Built in, unless a scenario enters others: UN WPP 2024 for deaths, and UN WPP 2022 for births, scaled to the population&apos;s children</source>
        <translation>Intégrés, sauf si un scénario en donne d’autres&#xa0;: WPP 2024 de l’ONU pour les décès, et WPP 2022 pour les naissances, calées sur les enfants de la population</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Multi-state cohort-component projection in steps of five years</source>
        <translation>Projection multi-états par la méthode des composantes, par pas de cinq ans</translation>
    </message>
    <message>
        <source>The population is divided by sex, five-year age group and highest level of education, and moved on five years at a time. Young people can rise to a higher level, and nobody falls to a lower one. Each level has its own fertility, mortality and migration.</source>
        <translation>La population est répartie par sexe, groupe d’âge quinquennal et plus haut niveau d’instruction atteint, puis projetée de cinq ans en cinq ans. Les jeunes peuvent accéder à un niveau plus élevé, et personne ne redescend. Chaque niveau a sa fécondité, sa mortalité et ses migrations.</translation>
    </message>
    <message>
        <source>The differences between the levels and their years of schooling are assumptions, listed with the scenarios. The results show what follows from them, and are not a forecast.</source>
        <translation>Les écarts entre les niveaux et leurs années d’études sont des hypothèses, présentées avec les scénarios. Les résultats en montrent les conséquences et ne sont pas une prévision.</translation>
    </message>
    <message>
        <source>The scenarios in {year}</source>
        <translation>Les scénarios en {year}</translation>
    </message>
    <message>
        <source>Fertility is that of the five years before.</source>
        <translation>La fécondité est celle des cinq années précédentes.</translation>
    </message>
    <message>
        <source>Population and age structure</source>
        <translation>Population et structure par âge</translation>
    </message>
    <message>
        <source>Mean years</source>
        <translation>Durée moyenne</translation>
    </message>
    <message>
        <source>Highest level (%) and mean years of schooling, ages {ages}</source>
        <translation>Niveau atteint (%) et durée moyenne des études, {ages}</translation>
    </message>
    <message>
        <source>Change since the first period</source>
        <translation>Variation depuis la première période</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Structure</translation>
    </message>
    <message>
        <source>Behaviour</source>
        <translation>Comportement</translation>
    </message>
    <message>
        <source>Births</source>
        <translation>Naissances</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>Décès</translation>
    </message>
    <message>
        <source>Net migrants</source>
        <translation>Solde migratoire</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variation</translation>
    </message>
    <message>
        <source>Births, deaths and migrants in five years</source>
        <translation>Naissances, décès et migrations en cinq ans</translation>
    </message>
    <message>
        <source>Life expectancy at 15 (years)</source>
        <translation>Espérance de vie à 15 ans (ans)</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>The table gives no levels below age {age}. Those children are counted in the lowest level.</source>
        <translation>Le tableau ne donne aucun niveau avant {age} ans. Ces enfants sont classés au plus bas.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Age group</source>
        <translation>Groupe d’âge</translation>
    </message>
    <message>
        <source>Note: Give persons by the highest level that they have reached, with 0 for nobody.</source>
        <translation>Note&#xa0;: donnez les personnes selon le plus haut niveau atteint, avec 0 pour un effectif nul.</translation>
    </message>
    <message>
        <source>Note: Ages below 15 may stay empty. The last group must be open, from 50+ to 100+. Rename, add or delete the columns of levels as needed, from the lowest.</source>
        <translation>Note&#xa0;: les âges avant 15 ans peuvent rester vides. Le dernier groupe doit être ouvert, de 50+ à 100+. Au besoin, renommez, ajoutez ou supprimez des colonnes de niveaux, à partir du plus bas.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>Births and deaths</source>
        <translation>Naissances et décès</translation>
    </message>
    <message>
        <source>By age</source>
        <translation>Par âge</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>{file}: Formulas need a name that ends in .xlsx.</source>
        <translation>{file}&#xa0;: les formules exigent un nom qui se termine par .xlsx.</translation>
    </message>
    <message>
        <source>The results have {count:,.0f} rows, more than an Excel sheet holds. Save them as CSV, or choose an earlier last year.</source>
        <translation>Les résultats comptent {count:,.0f} lignes, plus que n’en contient une feuille Excel. Enregistrez-les en CSV, ou choisissez une dernière année plus proche.</translation>
    </message>
    <message>
        <source>Chart data</source>
        <translation>Données des graphiques</translation>
    </message>
    <message>
        <source>A PDF needs fonts, and none is installed. Save a workbook instead.</source>
        <translation>Un PDF exige des polices, et aucune n’est installée. Enregistrez plutôt un classeur.</translation>
    </message>
    <message>
        <source>{count:,.1f} million</source>
        <translation>{count:,.1f}&#xa0;M</translation>
    </message>
    <message>
        <source>{name}, lower bound</source>
        <translation>{name}, borne inférieure</translation>
    </message>
    <message>
        <source>{name}, upper bound</source>
        <translation>{name}, borne supérieure</translation>
    </message>
    <message>
        <source>Type a number from {low:,.0f} to {high:,.0f}.</source>
        <translation>Saisissez un nombre de {low:,.0f} à {high:,.0f}.</translation>
    </message>
    <message>
        <source>Nothing had to be corrected or assumed.</source>
        <translation>Aucune correction ni hypothèse n’a été nécessaire.</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Élément</translation>
    </message>
    <message>
        <source>Checksum (SHA-256)</source>
        <translation>Empreinte (SHA-256)</translation>
    </message>
    <message>
        <source>{sex}, with 80% interval</source>
        <translation>{sex}, avec intervalle à 80&#xa0;%</translation>
    </message>
    <message>
        <source>Illiterate adults, 15+</source>
        <translation>Adultes analphabètes, 15+</translation>
    </message>
    <message>
        <source>Literate: {rate:.1f}%</source>
        <translation>Alphabètes&#xa0;: {rate:.1f}&#xa0;%</translation>
    </message>
    <message>
        <source>Illiterate: {rate:.1f}%</source>
        <translation>Analphabètes&#xa0;: {rate:.1f}&#xa0;%</translation>
    </message>
    <message>
        <source>Illiterate: {sex}</source>
        <translation>Analphabètes&#xa0;: {sex}</translation>
    </message>
    <message>
        <source>Literate: {sex}</source>
        <translation>Alphabètes&#xa0;: {sex}</translation>
    </message>
    <message>
        <source>Adults by age and literacy, {year}</source>
        <translation>Adultes selon l’âge et l’alphabétisation, {year}</translation>
    </message>
    <message>
        <source>This scenario meets it.</source>
        <translation>Ce scénario l’atteint.</translation>
    </message>
    <message>
        <source>This scenario misses it by {points:.2f} points.</source>
        <translation>Ce scénario la manque de {points:.2f} point(s).</translation>
    </message>
    <message>
        <source>Gap (points)</source>
        <translation>Écart (points)</translation>
    </message>
    <message>
        <source>Illiterate (persons)</source>
        <translation>Analphabètes (effectif)</translation>
    </message>
    <message>
        <source>Difference (points)</source>
        <translation>Différence (points)</translation>
    </message>
    <message>
        <source>Differences are from the scenario &quot;{name}&quot;.</source>
        <translation>Les différences sont calculées par rapport au scénario «&#xa0;{name}&#xa0;».</translation>
    </message>
    <message>
        <source>From the target (points)</source>
        <translation>Écart à la cible (points)</translation>
    </message>
    <message>
        <source>Target first met</source>
        <translation>Cible atteinte en</translation>
    </message>
    <message>
        <source>Not by {year}</source>
        <translation>Pas d’ici à {year}</translation>
    </message>
    <message>
        <source>Momentum is what happens anyway, as younger cohorts replace older ones.</source>
        <translation>L’inertie est ce qui se produit de toute façon, à mesure que les jeunes cohortes remplacent les anciennes.</translation>
    </message>
    <message>
        <source>Change from {first} to {last} (points)</source>
        <translation>Variation de {first} à {last} (points)</translation>
    </message>
    <message>
        <source>Target: {target}</source>
        <translation>Cible&#xa0;: {target}</translation>
    </message>
    <message>
        <source>Age unknown</source>
        <translation>Âge inconnu</translation>
    </message>
    <message>
        <source>{place}: literacy projection, {first}-{last}</source>
        <translation>{place}&#xa0;: projection de l’alphabétisation, {first}-{last}</translation>
    </message>
    <message>
        <source>Scenario: {scenario}. Population: {population}.</source>
        <translation>Scénario&#xa0;: {scenario}. Population&#xa0;: {population}.</translation>
    </message>
    <message>
        <source>{rate:.1f}%</source>
        <translation>{rate:.1f}&#xa0;%</translation>
    </message>
    <message>
        <source>80% interval: {low:.1f} to {high:.1f}</source>
        <translation>Intervalle à 80&#xa0;%&#xa0;: {low:.1f} à {high:.1f}</translation>
    </message>
    <message>
        <source>Adult literacy, {year}</source>
        <translation>Adultes alphabètes, {year}</translation>
    </message>
    <message>
        <source>Youth literacy, {year}</source>
        <translation>Jeunes alphabètes, {year}</translation>
    </message>
    <message>
        <source>Illiterate adults, {year}</source>
        <translation>Adultes analphabètes, {year}</translation>
    </message>
    <message>
        <source>Adult parity index, {year}</source>
        <translation>Parité des adultes, {year}</translation>
    </message>
    <message>
        <source>The rates of the table&apos;s age groups are spread over single ages along straight lines, then adjusted so that each group has its observed rate again.</source>
        <translation>Les taux des groupes d’âge du tableau sont ventilés par année d’âge par interpolation linéaire, puis ajustés pour que chaque groupe retrouve son taux observé.</translation>
    </message>
    <message>
        <source>The rates of the table&apos;s age groups are spread over single ages along a smooth curve, on which each group has its observed rate.</source>
        <translation>Les taux des groupes d’âge du tableau sont ventilés par année d’âge selon une courbe lisse, sur laquelle chaque groupe a son taux observé.</translation>
    </message>
    <message>
        <source>Each cohort keeps its rate as it ages, unless the scenario changes it, and new cohorts enter at age 15. Counts are these rates times the population, so they differ from those of the census or survey. The results show what follows from each scenario&apos;s assumptions.</source>
        <translation>Chaque cohorte garde son taux en vieillissant, sauf si le scénario le modifie, et les nouvelles cohortes entrent à 15 ans. Les effectifs sont le produit de ces taux par la population&#xa0;: ils diffèrent donc de ceux du recensement ou de l’enquête. Les résultats montrent les conséquences des hypothèses de chaque scénario.</translation>
    </message>
    <message>
        <source>Further rules, listed in the workbook: {count}</source>
        <translation>Autres règles, détaillées dans le classeur&#xa0;: {count}</translation>
    </message>
    <message>
        <source>New cohorts reach age 15 as literate as those of the jump-off year.</source>
        <translation>Les nouvelles cohortes atteignent 15 ans aussi alphabétisées que celle de l’année de base.</translation>
    </message>
    <message>
        <source>The rate at age 15 follows the trend of the 16 youngest cohorts.</source>
        <translation>Le taux à 15 ans suit la tendance des 16 plus jeunes cohortes.</translation>
    </message>
    <message>
        <source>{sex}, {years}: the rate at age 15 moves to {rate:.5g}% and stays.</source>
        <translation>{sex}, {years}&#xa0;: le taux à 15 ans passe à {rate:.5g}&#xa0;% et s’y maintient.</translation>
    </message>
    <message>
        <source>{sex}, {years}: the rate at age 15 is {rate:.5g}%.</source>
        <translation>{sex}, {years}&#xa0;: le taux à 15 ans est de {rate:.5g}&#xa0;%.</translation>
    </message>
    <message>
        <source>{sex}, ages {ages}, {years}: {amount:+,.8g} {unit} at each age in each year.</source>
        <translation>{sex}, {ages} ans, {years}&#xa0;: {amount:+,.8g} {unit} à chaque âge, chaque année.</translation>
    </message>
    <message>
        <source>Rate at age 15: {sex}</source>
        <translation>Taux à 15 ans&#xa0;: {sex}</translation>
    </message>
    <message>
        <source>Youth literacy, 15-24 (%)</source>
        <translation>Jeunes alphabètes, 15-24 (%)</translation>
    </message>
    <message>
        <source>Illiterate adults (persons)</source>
        <translation>Adultes analphabètes (effectif)</translation>
    </message>
    <message>
        <source>80% interval: from</source>
        <translation>Intervalle à 80&#xa0;%&#xa0;: de</translation>
    </message>
    <message>
        <source>80% interval: to</source>
        <translation>Intervalle à 80&#xa0;%&#xa0;: à</translation>
    </message>
    <message>
        <source>{year}: five-year age groups</source>
        <translation>{year}&#xa0;: groupes d’âge quinquennaux</translation>
    </message>
    <message>
        <source>{year}: broad age groups</source>
        <translation>{year}&#xa0;: grands groupes d’âge</translation>
    </message>
    <message>
        <source>{year}: gender parity</source>
        <translation>{year}&#xa0;: parité entre les sexes</translation>
    </message>
    <message>
        <source>Literate (persons)</source>
        <translation>Alphabètes (effectif)</translation>
    </message>
    <message>
        <source>Parity index</source>
        <translation>Indice de parité</translation>
    </message>
    <message>
        <source>Female / male</source>
        <translation>F / H</translation>
    </message>
    <message>
        <source>Source: {credit}</source>
        <translation>Source&#xa0;: {credit}</translation>
    </message>
    <message>
        <source>Note: Give persons. Any two of total, literate and illiterate are enough.</source>
        <translation>Note&#xa0;: donnez des effectifs. Deux colonnes parmi le total, les alphabètes et les analphabètes suffisent.</translation>
    </message>
    <message>
        <source>Note: Fill in males and females, or else both sexes. Leave Area empty for the whole country.</source>
        <translation>Note&#xa0;: remplissez les hommes et les femmes ou, à défaut, les deux sexes. Laissez Zone vide pour le pays entier.</translation>
    </message>
    <message>
        <source>Note: Ages 10-14 may stay empty. The last group must be open, from 50+ to 100+: change, add or clear rows as needed.</source>
        <translation>Note&#xa0;: les âges 10-14 peuvent rester vides. Le dernier groupe doit être ouvert, de 50+ à 100+&#xa0;: modifiez, ajoutez ou videz des lignes au besoin.</translation>
    </message>
    <message>
        <source>Population by literacy, age and sex</source>
        <translation>Population selon l’alphabétisation, l’âge et le sexe</translation>
    </message>
    <message>
        <source>Give a number of persons.</source>
        <translation>Saisissez un nombre de personnes.</translation>
    </message>
    <message>
        <source>Adults by year</source>
        <translation>Adultes par année</translation>
    </message>
    <message>
        <source>Youth by year</source>
        <translation>Jeunes par année</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Rates by single age, {year}</source>
        <translation>Taux par année d’âge, {year}</translation>
    </message>
    <message>
        <source>{file}: The name must end in {endings}.</source>
        <translation>{file}&#xa0;: le nom doit se terminer par {endings}.</translation>
    </message>
    <message>
        <source>Projected: {projected}. Flagged: {flagged}. With warnings: {warned}. Failures: {failed}.</source>
        <translation>Projetés&#xa0;: {projected}. Avec alerte&#xa0;: {flagged}. Avec avertissement&#xa0;: {warned}. Échecs&#xa0;: {failed}.</translation>
    </message>
    <message>
        <source>15+ (%)</source>
        <translation>15+ (%)</translation>
    </message>
    <message>
        <source>15-24 (%)</source>
        <translation>15-24 (%)</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Alertes</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Flags and notices</source>
        <translation>Alertes et remarques</translation>
    </message>
    <message>
        <source>{count} of {total} places</source>
        <translation>{count} territoires sur {total}</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Région</translation>
    </message>
    <message>
        <source>Illiterate adults</source>
        <translation>Adultes analphabètes</translation>
    </message>
    <message>
        <source>Coverage (%)</source>
        <translation>Couverture (%)</translation>
    </message>
    <message>
        <source>With data</source>
        <translation>Avec données</translation>
    </message>
    <message>
        <source>Imputed</source>
        <translation>Imputés</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Exclus</translation>
    </message>
    <message>
        <source>Regions in {year}, both sexes</source>
        <translation>Régions en {year}, deux sexes</translation>
    </message>
    <message>
        <source>Adults in countries with data: {first:.1f}% in {start}, {last:.1f}% in {end}.</source>
        <translation>Adultes des pays avec données&#xa0;: {first:.1f}&#xa0;% en {start}, {last:.1f}&#xa0;% en {end}.</translation>
    </message>
    <message>
        <source>Imputed ({source})</source>
        <translation>Imputé ({source})</translation>
    </message>
    <message>
        <source>Literacy projections to {year}</source>
        <translation>Projections de l’alphabétisation jusqu’en {year}</translation>
    </message>
    <message>
        <source>{region}, ages {ages}</source>
        <translation>{region}, {ages}</translation>
    </message>
    <message>
        <source>This is a literacy scenario. Choose an education scenario.</source>
        <translation>C’est un scénario d’alphabétisation. Choisissez un scénario d’instruction.</translation>
    </message>
    <message>
        <source>The file sets nothing. Give at least a base, as in: base = &quot;get&quot;.</source>
        <translation>Le fichier ne définit rien. Indiquez au moins une base, par exemple&#xa0;: base = &quot;get&quot;.</translation>
    </message>
    <message>
        <source>&quot;level&quot; must be the name of a level, in double quotes.</source>
        <translation>«&#xa0;level&#xa0;» doit être le nom d’un niveau, entre guillemets droits doubles.</translation>
    </message>
    <message>
        <source>&quot;{key}&quot; must be a whole number, without quotes.</source>
        <translation>«&#xa0;{key}&#xa0;» doit être un nombre entier, sans guillemets.</translation>
    </message>
    <message>
        <source>&quot;{key}&quot; must be true or false, without quotes.</source>
        <translation>«&#xa0;{key}&#xa0;» doit valoir true ou false, sans guillemets.</translation>
    </message>
    <message>
        <source>GALP Desktop had an internal error: {fault}</source>
        <translation>GALP Desktop a rencontré une erreur interne&#xa0;: {fault}</translation>
    </message>
    <message>
        <source>Please send its maintainers the log: {file}</source>
        <translation>Veuillez envoyer le journal aux responsables du programme&#xa0;: {file}</translation>
    </message>
    <message>
        <source>The file was read with the choices last made for it in the import preview.</source>
        <translation>Le fichier a été lu avec les derniers choix faits pour lui dans l’aperçu d’importation.</translation>
    </message>
    <message>
        <source>The file&apos;s layout has changed, so the roles set for its rows and columns no longer apply. Check it in the import preview.</source>
        <translation>La disposition du fichier a changé&#xa0;: les rôles donnés à ses lignes et colonnes ne s’appliquent plus. Vérifiez-le dans l’aperçu d’importation.</translation>
    </message>
    <message>
        <source>The file has changed since its choices were made in the import preview. Check that the country, the year and the area are still right.</source>
        <translation>Le fichier a changé depuis les choix faits dans l’aperçu d’importation. Vérifiez que le pays, l’année et la zone sont toujours exacts.</translation>
    </message>
    <message>
        <source>The remembered import choices are damaged or from a newer release. Make them again in the import preview.</source>
        <translation>Les choix d’importation mémorisés sont endommagés ou viennent d’une version plus récente. Refaites-les dans l’aperçu d’importation.</translation>
    </message>
    <message>
        <source>{file}: The list of initial files is damaged or from a newer release. It is left as it is, and changes to the list are not remembered until you delete it.</source>
        <translation>{file}&#xa0;: la liste des fichiers initiaux est endommagée ou vient d’une version plus récente. Elle est laissée telle quelle, et les modifications de la liste ne seront pas mémorisées tant que vous n’aurez pas supprimé ce fichier.</translation>
    </message>
    <message>
        <source>The chosen population ({source}) does not hold {country}, so the built-in table is used.</source>
        <translation>La population choisie ({source}) ne contient pas ce pays ({country})&#xa0;: le tableau intégré est donc utilisé.</translation>
    </message>
    <message>
        <source>The built-in population table lacks {country}. Download the UN&apos;s population by age and sex from population.un.org/wpp, or use a national projection. Import it on the Population page, or with &quot;galp population import FILE&quot;.</source>
        <translation>Le tableau de population intégré ne contient pas ce pays ({country}). Téléchargez la population par âge et sexe de l’ONU sur population.un.org/wpp, ou utilisez une projection nationale. Importez-la à la page Population, ou avec «&#xa0;galp population import FICHIER&#xa0;».</translation>
    </message>
    <message>
        <source>This population covers only {first} to {last}. If other years are in a second file, import both files together.</source>
        <translation>Cette population ne va que de {first} à {last}. Si d’autres années sont dans un second fichier, importez les deux ensemble.</translation>
    </message>
    <message>
        <source>A population of one year cannot be moved from {given} to {wanted}.</source>
        <translation>Une population d’une seule année ne peut pas être décalée du {given} au {wanted}.</translation>
    </message>
    <message>
        <source>The population is given for {given}. That of {wanted} is the mean of the two years around it.</source>
        <translation>La population est donnée au {given}. Celle du {wanted} est la moyenne des deux années qui l’encadrent.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Révision</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importée le</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>{source}, interpolated</source>
        <translation>{source}, interpolée</translation>
    </message>
    <message>
        <source>No population is called &quot;{name}&quot;. There are: {known}.</source>
        <translation>Aucune population ne s’appelle «&#xa0;{name}&#xa0;». Il y a&#xa0;: {known}.</translation>
    </message>
    <message>
        <source>{file}: The list of imported populations is damaged. Delete this file, and import them again.</source>
        <translation>{file}&#xa0;: la liste des populations importées est endommagée. Supprimez ce fichier et importez-les de nouveau.</translation>
    </message>
    <message>
        <source>The built-in table cannot be removed.</source>
        <translation>Le tableau intégré ne peut pas être retiré.</translation>
    </message>
    <message>
        <source>This population came with the program, and cannot be removed.</source>
        <translation>Cette population est fournie avec le programme et ne peut pas être retirée.</translation>
    </message>
    <message>
        <source>This is not a project, or it is damaged or incomplete ({reason}). Ask for another copy, or open a backup.</source>
        <translation>Ce fichier n’est pas un projet, ou il est endommagé ou incomplet ({reason}). Demandez-en une autre copie ou ouvrez une sauvegarde.</translation>
    </message>
    <message>
        <source>Not saved: the project is too large. Keep fewer countries in one project.</source>
        <translation>Non enregistré&#xa0;: le projet est trop volumineux. Gardez moins de pays dans un même projet.</translation>
    </message>
    <message>
        <source>This file is too large to be a project.</source>
        <translation>Ce fichier est trop volumineux pour être un projet.</translation>
    </message>
    <message>
        <source>This project has format version {found}, and this release reads version {known}. Open it with a newer GALP Desktop.</source>
        <translation>Ce projet est au format {found}, et cette version lit le format {known}. Ouvrez-le avec une version plus récente de GALP Desktop.</translation>
    </message>
    <message>
        <source>{folder}: This folder cannot be written to.</source>
        <translation>{folder}&#xa0;: impossible d’écrire dans ce dossier.</translation>
    </message>
    <message>
        <source>Give exactly one of: {known}.</source>
        <translation>Donnez une seule de ces clés&#xa0;: {known}.</translation>
    </message>
    <message>
        <source>This scenario has format version {found}, and this release reads version {known}. Open it with a newer GALP Desktop.</source>
        <translation>Ce scénario est au format {found}, et cette version lit le format {known}. Ouvrez-le avec une version plus récente de GALP Desktop.</translation>
    </message>
    <message>
        <source>&quot;{key}&quot; must be a number, without quotes.</source>
        <translation>«&#xa0;{key}&#xa0;» doit être un nombre, sans guillemets.</translation>
    </message>
    <message>
        <source>This file is too large to be a scenario.</source>
        <translation>Ce fichier est trop volumineux pour être un scénario.</translation>
    </message>
    <message>
        <source>This is not a scenario file in TOML ({reason}). Put words in straight double quotes, and write decimals with a point.</source>
        <translation>Ce n’est pas un fichier de scénario en TOML ({reason}). Mettez les mots entre guillemets droits doubles et écrivez les décimales avec un point.</translation>
    </message>
    <message>
        <source>Begin each rule with a line [[{kind}]].</source>
        <translation>Commencez chaque règle par une ligne [[{kind}]].</translation>
    </message>
    <message>
        <source>[[{kind}]] number {number}: {fault}</source>
        <translation>[[{kind}]] nº&#xa0;{number}&#xa0;: {fault}</translation>
    </message>
    <message>
        <source>&quot;{key}&quot; is not known here. Use: {known}.</source>
        <translation>«&#xa0;{key}&#xa0;» n’est pas reconnu ici. Utilisez&#xa0;: {known}.</translation>
    </message>
    <message>
        <source>&quot;{key}&quot; must be one of: {known}.</source>
        <translation>«&#xa0;{key}&#xa0;» doit valoir l’un de ceux-ci&#xa0;: {known}.</translation>
    </message>
    <message>
        <source>Years must be between 1900 and 2200. Write all four digits.</source>
        <translation>Les années doivent être comprises entre 1900 et 2200. Écrivez les quatre chiffres.</translation>
    </message>
    <message>
        <source>&quot;{key}&quot; must be two whole numbers: [first, last].</source>
        <translation>«&#xa0;{key}&#xa0;» doit être formé de deux nombres entiers&#xa0;: [premier, dernier].</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
</TS>
