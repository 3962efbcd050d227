<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fr">
  <context>
    <name />
    <message>
      <source>"level" must be the name of a level, in double quotes.</source>
      <translation>« level » doit être le nom d’un niveau, entre guillemets droits doubles.</translation>
    </message>
    <message>
      <source>"{higher}" comes after "{lower}", so it cannot stand for less schooling. Change the order of the levels, or their years and stages.</source>
      <translation>« {higher} » vient après « {lower} » et ne peut donc pas correspondre à des études plus courtes. Modifiez l’ordre des niveaux, ou leurs années et leurs cycles.</translation>
    </message>
    <message>
      <source>"{key}" is not known here. Use: {known}.</source>
      <translation>« {key} » n’est pas reconnu ici. Utilisez : {known}.</translation>
    </message>
    <message>
      <source>"{key}" must be a number, without quotes.</source>
      <translation>« {key} » doit être un nombre, sans guillemets.</translation>
    </message>
    <message>
      <source>"{key}" must be a whole number, without quotes.</source>
      <translation>« {key} » doit être un nombre entier, sans guillemets.</translation>
    </message>
    <message>
      <source>"{key}" must be one of: {known}.</source>
      <translation>« {key} » doit valoir l’un de ceux-ci : {known}.</translation>
    </message>
    <message>
      <source>"{key}" must be true or false, without quotes.</source>
      <translation>« {key} » doit valoir true ou false, sans guillemets.</translation>
    </message>
    <message>
      <source>"{key}" must be two whole numbers: [first, last].</source>
      <translation>« {key} » doit être formé de deux nombres entiers : [premier, dernier].</translation>
    </message>
    <message>
      <source>"{label}" was read as: {status}.</source>
      <translation>« {label} » a été lu comme : {status}.</translation>
    </message>
    <message>
      <source>"{level}" takes the default rates and school ages of</source>
      <translation>« {level} » prend les taux par défaut et les âges scolaires du niveau</translation>
    </message>
    <message>
      <source>"{name}" also counts the people of "{other}". Give the number of people whose highest level each one is.</source>
      <translation>« {name} » compte aussi les personnes de « {other} ». Donnez pour chaque niveau le nombre de personnes dont c’est le plus élevé.</translation>
    </message>
    <message>
      <source>"{name}" is not the name or code of one country. Which is meant?</source>
      <translation>« {name} » n’est pas le nom ou le code d’un pays unique. Duquel s’agit-il ?</translation>
    </message>
    <message>
      <source>"{name}" was added, and is now the chosen scenario.</source>
      <translation>« {name} » a été ajouté et devient le scénario choisi.</translation>
    </message>
    <message>
      <source>"{name}" was not taken for a level, since the others add up to the whole without it.</source>
      <translation>« {name} » n’a pas été retenu comme un niveau, car la somme des autres donne déjà le total.</translation>
    </message>
    <message>
      <source>"{text}" is not a number of persons. Correct it.</source>
      <translation>« {text} » n’est pas un nombre de personnes. Corrigez cette valeur.</translation>
    </message>
    <message>
      <source>"{text}" is not a number. Correct it.</source>
      <translation>« {text} » n’est pas un nombre. Corrigez cette valeur.</translation>
    </message>
    <message>
      <source>"{text}" is not a number. Nothing was changed.</source>
      <translation>« {text} » n’est pas un nombre. Rien n’a été modifié.</translation>
    </message>
    <message>
      <source>"{text}" is not a percentage from 0 to 100. Nothing was changed.</source>
      <translation>« {text} » n’est pas un pourcentage de 0 à 100. Rien n’a été modifié.</translation>
    </message>
    <message>
      <source>"{text}" is not a rate between 0 and 100. Correct the cell.</source>
      <translation>« {text} » n’est pas un taux compris entre 0 et 100. Corrigez la cellule.</translation>
    </message>
    <message>
      <source>"{text}" is not a year. Correct the cell, or download the file again.</source>
      <translation>« {text} » n’est pas une année. Corrigez la cellule, ou téléchargez de nouveau le fichier.</translation>
    </message>
    <message>
      <source>"{text}" is not an age group. Write it as 15-24 or 65+.</source>
      <translation>« {text} » n’est pas un groupe d’âge. Écrivez par exemple 15-24 ou 65+.</translation>
    </message>
    <message>
      <source>"{text}" is not one of the table's levels. Use: {levels}.</source>
      <translation>« {text} » n’est pas un niveau du tableau. Utilisez : {levels}.</translation>
    </message>
    <message>
      <source>"{text}" is not understood in this column. Write it like this: {examples}.</source>
      <translation>« {text} » n’est pas reconnu dans cette colonne. Écrivez par exemple : {examples}.</translation>
    </message>
    <message>
      <source>"{text}" must be an answer, "=" and one of none, primary, secondary and tertiary.</source>
      <translation>« {text} » doit être formé d’une réponse, de « = » et de l’un des mots none, primary, secondary et tertiary.</translation>
    </message>
    <message>
      <source>"{text}" was read as {number:.10g}.</source>
      <translation>« {text} » a été lu comme {number:.10g}.</translation>
    </message>
    <message>
      <source>"{title}", {year}</source>
      <translation>« {title} », {year}</translation>
    </message>
    <message>
      <source>"{whole}" is the sum of other levels, and was not counted again: {parts}.</source>
      <translation>« {whole} » est la somme d’autres niveaux et n’a pas été recompté : {parts}.</translation>
    </message>
    <message>
      <source>% literate</source>
      <translation>Taux (%)</translation>
    </message>
    <message>
      <source>% of illiterates</source>
      <translation>% des analphabètes</translation>
    </message>
    <message>
      <source>&amp;About</source>
      <translation>À &amp;propos</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>Éditio&amp;n</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Fichier</translation>
    </message>
    <message>
      <source>&amp;Find a Country</source>
      <translation>Rechercher un &amp;pays</translation>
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
      <source>&amp;Language</source>
      <translation>&amp;Langue</translation>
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
      <source>&amp;Redo:</source>
      <translation>&amp;Rétablir :</translation>
    </message>
    <message>
      <source>&amp;Save Project</source>
      <translation>&amp;Enregistrer le projet</translation>
    </message>
    <message>
      <source>&amp;Theme</source>
      <translation>&amp;Thème</translation>
    </message>
    <message>
      <source>&amp;Undo:</source>
      <translation>&amp;Annuler :</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Affichage</translation>
    </message>
    <message>
      <source>(blank)</source>
      <translation>(vide)</translation>
    </message>
    <message>
      <source>(by the file)</source>
      <translation>(selon le fichier)</translation>
    </message>
    <message>
      <source>(none)</source>
      <translation>(aucun)</translation>
    </message>
    <message>
      <source>* Fewer than {count} cases.</source>
      <translation>* Moins de {count} cas.</translation>
    </message>
    <message>
      <source>* In use. Results are for {date}.</source>
      <translation>* En service. Les résultats sont au {date}.</translation>
    </message>
    <message>
      <source>--csv-for-excel needs a file to save, with a name that ends in .csv.</source>
      <translation>--csv-for-excel exige un fichier à enregistrer, dont le nom se termine par .csv.</translation>
    </message>
    <message>
      <source>--formulas needs a workbook to write: add --out FILE.xlsx.</source>
      <translation>--formulas exige un classeur à écrire : ajoutez --out FICHIER.xlsx.</translation>
    </message>
    <message>
      <source>--literate and a level's name, once for each</source>
      <translation>--literate suivi du nom d’un niveau, une fois par niveau</translation>
    </message>
    <message>
      <source>--report-year and --data-name need --report FILE.</source>
      <translation>--report-year et --data-name exigent --report FICHIER.</translation>
    </message>
    <message>
      <source>--strict is for the reading test of DHS and MICS. For this file, name the answers with --literate.</source>
      <translation>--strict s’applique au test de lecture des EDS et des MICS. Pour ce fichier, indiquez les réponses avec --literate.</translation>
    </message>
    <message>
      <source>1 January</source>
      <translation>1er janvier</translation>
    </message>
    <message>
      <source>1 July</source>
      <translation>1er juillet</translation>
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
      <source>80% from</source>
      <translation>80 % : de</translation>
    </message>
    <message>
      <source>80% interval</source>
      <translation>Intervalle à 80 %</translation>
    </message>
    <message>
      <source>80% interval ({sex})</source>
      <translation>Intervalle à 80 % ({sex})</translation>
    </message>
    <message>
      <source>80% interval: from</source>
      <translation>Intervalle à 80 % : de</translation>
    </message>
    <message>
      <source>80% interval: to</source>
      <translation>Intervalle à 80 % : à</translation>
    </message>
    <message>
      <source>80% interval: {span}</source>
      <translation>Intervalle à 80 % : {span}</translation>
    </message>
    <message>
      <source>80% intervals: in back-tests, four in five later observations fell within them.</source>
      <translation>Intervalles à 80 % : dans les tests rétrospectifs, ils contenaient quatre observations ultérieures sur cinq.</translation>
    </message>
    <message>
      <source>80% to</source>
      <translation>80 % : à</translation>
    </message>
    <message>
      <source>A PDF needs fonts, and none is installed. Save a workbook instead.</source>
      <translation>Un PDF exige des polices, et aucune n’est installée. Enregistrez plutôt un classeur.</translation>
    </message>
    <message>
      <source>A back-test needs observations of the same place in two or more years.</source>
      <translation>Un test rétrospectif exige des observations du même territoire pour au moins deux années.</translation>
    </message>
    <message>
      <source>A batch takes one scenario for each place. Remove this one: {name}</source>
      <translation>Un lot n’admet qu’un scénario par territoire. Retirez celui-ci : {name}</translation>
    </message>
    <message>
      <source>A change within a cohort may be learning or forgetting, but also deaths, migration, misstated ages or a new question. It may not happen again.</source>
      <translation>Une variation au sein d’une cohorte peut venir de l’apprentissage ou de l’oubli, mais aussi des décès, des migrations, d’âges mal déclarés ou d’une nouvelle question. Elle ne se reproduira pas forcément.</translation>
    </message>
    <message>
      <source>A dash or "n" was read as zero.</source>
      <translation>Un tiret ou un « n » a été lu comme zéro.</translation>
    </message>
    <message>
      <source>A dash was read as nobody.</source>
      <translation>Un tiret a été lu comme un effectif nul.</translation>
    </message>
    <message>
      <source>A difference of under {points} is a tie.</source>
      <translation>Un écart de moins de {points} compte comme une égalité.</translation>
    </message>
    <message>
      <source>A disk is full, so the output is incomplete. Free some space where the output goes, and in the temporary folder.</source>
      <translation>Un disque est plein : la sortie est donc incomplète. Libérez de l’espace à l’emplacement de la sortie et dans le dossier temporaire.</translation>
    </message>
    <message>
      <source>A file with the columns "region" and "country", or UIS's SDG_REGION.csv.</source>
      <translation>Un fichier avec les colonnes « region » et « country », ou le fichier SDG_REGION.csv de l’ISU.</translation>
    </message>
    <message>
      <source>A further campaign for ages {ages} ({sex}) from {first} to {last} would meet the target. People to teach: {count}. The other figures here do not include it.</source>
      <translation>Une campagne supplémentaire auprès des {ages} ans ({sex}) de {first} à {last} permettrait d’atteindre la cible. Personnes à alphabétiser : {count}. Les autres chiffres présentés ici n’en tiennent pas compte.</translation>
    </message>
    <message>
      <source>A map needs the boundaries of the areas. Choose or drop a GeoJSON file or a shapefile. Its shapes are matched with the areas by code or by name.</source>
      <translation>Une carte exige les contours des zones. Choisissez ou déposez un fichier GeoJSON ou un shapefile. Ses formes sont associées aux zones par code ou par nom.</translation>
    </message>
    <message>
      <source>A milestone cannot be later than {year}.</source>
      <translation>Un jalon ne peut pas être postérieur à {year}.</translation>
    </message>
    <message>
      <source>A milestone speeds up the education rule: at least this share of the cohort that completes the level in that year reaches it, or goes further.</source>
      <translation>Un jalon accélère la règle d’instruction : dans la cohorte en âge d’achever le niveau cette année-là, au moins cette part l’atteint ou le dépasse.</translation>
    </message>
    <message>
      <source>A part of the country</source>
      <translation>Une partie du pays</translation>
    </message>
    <message>
      <source>A population file names no country, but the batch has several. Add its country.</source>
      <translation>Un fichier de population n’indique aucun pays, alors que le lot en compte plusieurs. Ajoutez son pays.</translation>
    </message>
    <message>
      <source>A population of one year cannot be moved from {given} to {wanted}.</source>
      <translation>Une population d’une seule année ne peut pas être décalée du {given} au {wanted}.</translation>
    </message>
    <message>
      <source>A project holds its own observations. Give it alone, without other files.</source>
      <translation>Un projet contient ses propres observations. Indiquez-le seul, sans autres fichiers.</translation>
    </message>
    <message>
      <source>A project keeps the settings of All Countries, but not its tables. These results come from the files and the library as they are today.</source>
      <translation>Un projet conserve les réglages de « Tous les pays », mais pas ses tableaux. Ces résultats viennent des fichiers et de la bibliothèque dans leur état actuel.</translation>
    </message>
    <message>
      <source>A projection of education needs men and women. Choose the variable for sex, or open the women's and the men's file together.</source>
      <translation>Une projection de l’instruction exige les hommes et les femmes. Choisissez la variable de sexe, ou ouvrez ensemble les fichiers femmes et hommes.</translation>
    </message>
    <message>
      <source>A quotation mark is opened and never closed. Remove it.</source>
      <translation>Un guillemet est ouvert et jamais fermé. Supprimez-le.</translation>
    </message>
    <message>
      <source>A rate cannot be above 100%. Correct it.</source>
      <translation>Un taux ne peut pas dépasser 100 %. Corrigez-le.</translation>
    </message>
    <message>
      <source>A rate must be between 0 and 100, not {value:g}.</source>
      <translation>Un taux doit être compris entre 0 et 100, et non {value:g}.</translation>
    </message>
    <message>
      <source>A region's 80% interval assumes that the errors of its countries have a correlation of {correlation:g}. It leaves out any doubt about the population and about countries without data.</source>
      <translation>L’intervalle à 80 % d’une région suppose une corrélation de {correlation:g} entre les erreurs de ses pays. Il ne couvre pas l’incertitude sur la population ni sur les pays sans données.</translation>
    </message>
    <message>
      <source>A rule changes years up to {year}, which are observed. Its effect comes on top of what was observed.</source>
      <translation>Une règle modifie des années observées, jusqu’en {year}. Son effet s’ajoute à ce qui a été observé.</translation>
    </message>
    <message>
      <source>A rule that counts persons is shared among the areas that it covers, in proportion to their illiterate people. It is not repeated in each.</source>
      <translation>Une règle exprimée en personnes est répartie entre les zones qu’elle couvre, au prorata de leurs analphabètes. Elle n’est pas répétée dans chacune.</translation>
    </message>
    <message>
      <source>A scenario needs a name.</source>
      <translation>Un scénario doit avoir un nom.</translation>
    </message>
    <message>
      <source>A straight line through the logits of the rates at ages 15 to 30, by least squares.</source>
      <translation>Droite des moindres carrés ajustée aux logits des taux de 15 à 30 ans.</translation>
    </message>
    <message>
      <source>A table has broad age groups, so changes may come from the graduation alone.</source>
      <translation>Un tableau a de grands groupes d’âge : les variations peuvent donc tenir au seul lissage.</translation>
    </message>
    <message>
      <source>A transition needs the level that it leads to.</source>
      <translation>Une transition doit indiquer le niveau auquel elle mène.</translation>
    </message>
    <message>
      <source>A workbook or a brief is for one country. Choose it with --country, or write a .csv file.</source>
      <translation>Un classeur ou une fiche porte sur un seul pays. Choisissez-le avec --country, ou écrivez un fichier .csv.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Add Gain or Loss</source>
      <translation>Ajouter un gain ou une perte</translation>
    </message>
    <message>
      <source>Add This Scenario</source>
      <translation>Ajouter ce scénario</translation>
    </message>
    <message>
      <source>Add a Census…</source>
      <translation>Ajouter un recensement…</translation>
    </message>
    <message>
      <source>Add a File</source>
      <translation>Ajouter un fichier</translation>
    </message>
    <message>
      <source>Add a File…</source>
      <translation>Ajouter un fichier…</translation>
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
      <source>Add a milestone</source>
      <translation>Ajouter un jalon</translation>
    </message>
    <message>
      <source>Add a scenario</source>
      <translation>Ajouter un scénario</translation>
    </message>
    <message>
      <source>Add a scenario without any edits.</source>
      <translation>Ajoute un scénario sans aucune modification.</translation>
    </message>
    <message>
      <source>Add an adult rule</source>
      <translation>Ajouter une règle des adultes</translation>
    </message>
    <message>
      <source>Add an observation</source>
      <translation>Ajouter une observation</translation>
    </message>
    <message>
      <source>Add the Men's File…</source>
      <translation>Ajouter le fichier hommes…</translation>
    </message>
    <message>
      <source>Add the Women's File…</source>
      <translation>Ajouter le fichier femmes…</translation>
    </message>
    <message>
      <source>Add the table's file in step 1 first.</source>
      <translation>Ajoutez d’abord le fichier du tableau à l’étape 1.</translation>
    </message>
    <message>
      <source>Added</source>
      <translation>Ajoutée</translation>
    </message>
    <message>
      <source>Adds a scenario in which adults go on gaining and losing literacy at this pace.</source>
      <translation>Ajoute un scénario où les gains et pertes d’alphabétisation des adultes se poursuivent à ce rythme.</translation>
    </message>
    <message>
      <source>Adjusted</source>
      <translation>Ajusté</translation>
    </message>
    <message>
      <source>Adjusted
index</source>
      <translation>Indice
ajusté</translation>
    </message>
    <message>
      <source>Adjusted linear</source>
      <translation>Linéaire ajusté</translation>
    </message>
    <message>
      <source>Adjusted literacy rates by age, {year} (%)</source>
      <translation>Taux d’alphabétisation ajustés par âge, {year} (%)</translation>
    </message>
    <message>
      <source>Adjustment</source>
      <translation>Calage</translation>
    </message>
    <message>
      <source>Adult campaign</source>
      <translation>Campagne pour adultes</translation>
    </message>
    <message>
      <source>Adult change as in {first}-{last}</source>
      <translation>Adultes comme en {first}-{last}</translation>
    </message>
    <message>
      <source>Adult changes</source>
      <translation>Variations des adultes</translation>
    </message>
    <message>
      <source>Adult gains and losses</source>
      <translation>Gains et pertes des adultes</translation>
    </message>
    <message>
      <source>Adult learning</source>
      <translation>Apprentissage des adultes</translation>
    </message>
    <message>
      <source>Adult literacy</source>
      <translation>Alphabétisation des adultes</translation>
    </message>
    <message>
      <source>Adult literacy, 15+ (%)</source>
      <translation>Adultes alphabètes, 15+ (%)</translation>
    </message>
    <message>
      <source>Adult literacy, {year}</source>
      <translation>Adultes alphabètes, {year}</translation>
    </message>
    <message>
      <source>Adult literacy, {year} (%)</source>
      <translation>Alphabétisation des adultes, {year} (%)</translation>
    </message>
    <message>
      <source>Adult parity index</source>
      <translation>Indice de parité des adultes</translation>
    </message>
    <message>
      <source>Adults by age and literacy, {year}</source>
      <translation>Adultes selon l’âge et l’alphabétisation, {year}</translation>
    </message>
    <message>
      <source>Adults by year</source>
      <translation>Adultes par année</translation>
    </message>
    <message>
      <source>Adults in countries with data: {first:.1f}% in {start}, {last:.1f}% in {end}.</source>
      <translation>Adultes des pays avec données : {first:.1f} % en {start}, {last:.1f} % en {end}.</translation>
    </message>
    <message>
      <source>Adults in {year}</source>
      <translation>Adultes en {year}</translation>
    </message>
    <message>
      <source>Adults to teach up to {year}: {count}.</source>
      <translation>Adultes à alphabétiser d’ici à {year} : {count}.</translation>
    </message>
    <message>
      <source>After the first period, all women have the number of children they want.</source>
      <translation>Après la première période, toutes les femmes ont le nombre d’enfants qu’elles désirent.</translation>
    </message>
    <message>
      <source>After {year} they are extrapolated and untested.</source>
      <translation>Après {year}, ils sont extrapolés et non testés.</translation>
    </message>
    <message>
      <source>Age</source>
      <translation>Âge</translation>
    </message>
    <message>
      <source>Age Structure</source>
      <translation>Structure par âge</translation>
    </message>
    <message>
      <source>Age group</source>
      <translation>Groupe d’âge</translation>
    </message>
    <message>
      <source>Age groups were split into single ages by a smooth curve.</source>
      <translation>Les groupes d’âge ont été ventilés par année d’âge selon une courbe lisse.</translation>
    </message>
    <message>
      <source>Age in {year}</source>
      <translation>Âge en {year}</translation>
    </message>
    <message>
      <source>Age labels</source>
      <translation>Libellés d’âge</translation>
    </message>
    <message>
      <source>Age of entry</source>
      <translation>Âge d’entrée</translation>
    </message>
    <message>
      <source>Age structure</source>
      <translation>Structure par âge</translation>
    </message>
    <message>
      <source>Age unknown</source>
      <translation>Âge inconnu</translation>
    </message>
    <message>
      <source>Age, Period, Cohort</source>
      <translation>Âge, période, cohorte</translation>
    </message>
    <message>
      <source>Aged {ages} (%)</source>
      <translation>{ages} ans (%)</translation>
    </message>
    <message>
      <source>Ages</source>
      <translation>Âges</translation>
    </message>
    <message>
      <source>Ages 0, 5, 10 and so on were read as the groups 0-4, 5-9, 10-14.</source>
      <translation>Les âges 0, 5, 10, etc. ont été lus comme les groupes 0-4, 5-9, 10-14.</translation>
    </message>
    <message>
      <source>Ages and Cohorts</source>
      <translation>Âges et cohortes</translation>
    </message>
    <message>
      <source>Ages must be between 15 and 100, which stands for 100 and over.</source>
      <translation>Les âges doivent être compris entre 15 et 100, qui signifie 100 ans et plus.</translation>
    </message>
    <message>
      <source>Ages observed</source>
      <translation>Âges observés</translation>
    </message>
    <message>
      <source>Ages that Excel had turned into dates were put back: {cells}.</source>
      <translation>Les âges qu’Excel avait convertis en dates ont été rétablis : {cells}.</translation>
    </message>
    <message>
      <source>Ages that are given twice with the same figures were counted once.</source>
      <translation>Les âges donnés deux fois avec les mêmes chiffres n’ont été comptés qu’une fois.</translation>
    </message>
    <message>
      <source>Ages {ages}</source>
      <translation>Âges {ages}</translation>
    </message>
    <message>
      <source>Ages {ages} already have another figure in row {row}. Remove one, or add the label that tells them apart, such as the sex or the area.</source>
      <translation>Les âges {ages} ont déjà un autre chiffre à la ligne {row}. Supprimez l’un des deux, ou ajoutez le libellé qui les distingue, comme le sexe ou la zone.</translation>
    </message>
    <message>
      <source>Ages {ages} have no figures, and were taken as missing, not as zero.</source>
      <translation>Les âges {ages} n’ont pas de chiffres et ont été tenus pour manquants, et non pour nuls.</translation>
    </message>
    <message>
      <source>Ages {ages} overlap with {other}. Correct one of the labels.</source>
      <translation>Les âges {ages} chevauchent {other}. Corrigez l’un des libellés.</translation>
    </message>
    <message>
      <source>Ages {ages} span several five-year groups, which all take the same shares of each level.</source>
      <translation>Les âges {ages} couvrent plusieurs groupes quinquennaux, qui prennent tous la même répartition par niveau.</translation>
    </message>
    <message>
      <source>Ages {ages}: both sexes are {printed:,.0f}, but males and females add up to {found:,.0f}. Check the three figures.</source>
      <translation>{ages} ans : les deux sexes comptent {printed:,.0f} personnes, mais la somme des hommes et des femmes est de {found:,.0f}. Vérifiez les trois chiffres.</translation>
    </message>
    <message>
      <source>Ages {ages}: one sex has more people than both together. Correct the figures.</source>
      <translation>{ages} ans : un sexe compte plus de personnes que les deux réunis. Corrigez les chiffres.</translation>
    </message>
    <message>
      <source>Ages {ages}: the rate of both sexes is not between those of males and females. Correct the one that is wrong.</source>
      <translation>{ages} ans : le taux des deux sexes n’est pas compris entre celui des hommes et celui des femmes. Corrigez celui qui est faux.</translation>
    </message>
    <message>
      <source>Ages {gap} are missing before {ages}. Add them, or correct the labels.</source>
      <translation>Les âges {gap} manquent avant {ages}. Ajoutez-les, ou corrigez les libellés.</translation>
    </message>
    <message>
      <source>Ages {younger} are followed by {older}. The groups must have no gap and no overlap.</source>
      <translation>Le groupe {younger} est suivi du groupe {older}. Les groupes doivent se suivre sans lacune ni chevauchement.</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Tous</translation>
    </message>
    <message>
      <source>All Areas</source>
      <translation>Toutes les zones</translation>
    </message>
    <message>
      <source>All Countries</source>
      <translation>Tous les pays</translation>
    </message>
    <message>
      <source>All Places with Data</source>
      <translation>Tous les territoires avec données</translation>
    </message>
    <message>
      <source>All ages</source>
      <translation>Tous âges</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <source>All from</source>
      <translation>Tous dès</translation>
    </message>
    <message>
      <source>All levels are scaled to give the UN's total fertility, or the one you enter.</source>
      <translation>Tous les niveaux sont calés sur l’indice de fécondité de l’ONU, ou sur celui que vous saisissez.</translation>
    </message>
    <message>
      <source>All levels change at one pace for 35 years: that which leads to the UN's fertility with constant enrolment rates.</source>
      <translation>Tous les niveaux évoluent pendant 35 ans au même rythme : celui qui mène à la fécondité de l’ONU à taux de scolarisation constants.</translation>
    </message>
    <message>
      <source>All levels must gain migrants, or all lose. Give their sum alone.</source>
      <translation>Le solde migratoire doit avoir le même signe à tous les niveaux. Ne donnez que leur somme.</translation>
    </message>
    <message>
      <source>All these figures are from before {year}.</source>
      <translation>Tous ces chiffres sont antérieurs à {year}.</translation>
    </message>
    <message>
      <source>All women</source>
      <translation>Toutes les femmes</translation>
    </message>
    <message>
      <source>Among adults aged {age} and over, the share at the level "{level}" falls from {before} to {after}.</source>
      <translation>Parmi les adultes de {age} ans et plus, la part du niveau « {level} » diminue, passant de {before} à {after}.</translation>
    </message>
    <message>
      <source>Among adults aged {age} and over, the share at the level "{level}" is {after} in both years.</source>
      <translation>Parmi les adultes de {age} ans et plus, la part du niveau « {level} » est de {after} aux deux dates.</translation>
    </message>
    <message>
      <source>Among adults aged {age} and over, the share at the level "{level}" is {after}.</source>
      <translation>Parmi les adultes de {age} ans et plus, la part du niveau « {level} » est de {after}.</translation>
    </message>
    <message>
      <source>Among adults aged {age} and over, the share at the level "{level}" rises from {before} to {after}.</source>
      <translation>Parmi les adultes de {age} ans et plus, la part du niveau « {level} » augmente, passant de {before} à {after}.</translation>
    </message>
    <message>
      <source>Among {group}, the rate in {year} is {rate}.</source>
      <translation>Chez les {group}, le taux est de {rate} en {year}.</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>Amount ({unit})</source>
      <translation>Valeur ({unit})</translation>
    </message>
    <message>
      <source>An age-period-cohort fit needs tables of three or more years, in five-year groups.</source>
      <translation>Un ajustement âge-période-cohorte exige des tableaux d’au moins trois années, par groupes quinquennaux.</translation>
    </message>
    <message>
      <source>An answer with no tick counts as illiterate.</source>
      <translation>Une réponse non cochée compte comme analphabète.</translation>
    </message>
    <message>
      <source>An answer with no tick is left out.</source>
      <translation>Une réponse non cochée est exclue.</translation>
    </message>
    <message>
      <source>An earlier census</source>
      <translation>Recensement antérieur</translation>
    </message>
    <message>
      <source>An earlier row gives this rate another value. Remove one of the two.</source>
      <translation>Une ligne précédente donne une autre valeur à ce taux. Supprimez l’une des deux.</translation>
    </message>
    <message>
      <source>An effort that starts in {first} comes too late for a target in {year}. Start earlier, or choose a later target year.</source>
      <translation>Un effort qui commence en {first} vient trop tard pour une cible en {year}. Commencez plus tôt, ou repoussez l’année cible.</translation>
    </message>
    <message>
      <source>An entry rate is 1% or less. Rates are percentages: 95, not 0.95.</source>
      <translation>Un taux d’entrée est de 1 % ou moins. Les taux sont des pourcentages : 95, et non 0,95.</translation>
    </message>
    <message>
      <source>An import is running. Wait for it, or cancel it.</source>
      <translation>Une importation est en cours. Attendez sa fin ou annulez-la.</translation>
    </message>
    <message>
      <source>An independent implementation of the Global Age-specific Literacy Projections model (Lutz and Scherbov 2006). UNESCO neither made nor endorses it. Population: United Nations, World Population Prospects (CC BY 3.0 IGO).</source>
      <translation>Mise en œuvre indépendante du modèle mondial de projections de l’alphabétisation par âge (GALP ; Lutz et Scherbov, 2006). L’UNESCO n’en est pas l’auteur et ne la cautionne pas. Population : Nations Unies, World Population Prospects (CC BY 3.0 IGO).</translation>
    </message>
    <message>
      <source>An urban share is 1% or less. Shares are percentages: 35, not 0.35.</source>
      <translation>Une part urbaine est de 1 % ou moins. Les parts sont des pourcentages : 35, et non 0,35.</translation>
    </message>
    <message>
      <source>An urban share needs urban and rural tables that cover the whole country.</source>
      <translation>Une part urbaine exige des tableaux urbains et ruraux couvrant tout le pays.</translation>
    </message>
    <message>
      <source>Another scenario is called "{name}".</source>
      <translation>Un autre scénario s’appelle déjà « {name} ».</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Réponse</translation>
    </message>
    <message>
      <source>Answer in</source>
      <translation>Réponse en</translation>
    </message>
    <message>
      <source>Answer in the import preview, or with {option}.</source>
      <translation>Répondez dans l’aperçu d’importation, ou avec {option}.</translation>
    </message>
    <message>
      <source>Answers</source>
      <translation>Réponses</translation>
    </message>
    <message>
      <source>Apply Trend</source>
      <translation>Appliquer la tendance</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Zone</translation>
    </message>
    <message>
      <source>Area names</source>
      <translation>Noms de zones</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Zones</translation>
    </message>
    <message>
      <source>Areas at each level</source>
      <translation>Zones par niveau</translation>
    </message>
    <message>
      <source>Areas inside a country are not added to regions.</source>
      <translation>Les zones infranationales ne sont pas ajoutées aux régions.</translation>
    </message>
    <message>
      <source>Areas renamed since then</source>
      <translation>Zones renommées depuis</translation>
    </message>
    <message>
      <source>Areas with groups of fewer than {least} cases: {count}. The rates of those groups are uncertain.</source>
      <translation>Zones ayant des groupes de moins de {least} cas : {count}. Les taux de ces groupes sont incertains.</translation>
    </message>
    <message>
      <source>Areas with their own scenario</source>
      <translation>Zones ayant leur propre scénario</translation>
    </message>
    <message>
      <source>As Gradual, but girls catch up and all children enter primary school.</source>
      <translation>Comme Progressif, mais les filles rattrapent leur retard et tous les enfants entrent au primaire.</translation>
    </message>
    <message>
      <source>As exported</source>
      <translation>À l’export</translation>
    </message>
    <message>
      <source>As read from {place}</source>
      <translation>Tel que lu dans {place}</translation>
    </message>
    <message>
      <source>As recognised</source>
      <translation>Tel que reconnu</translation>
    </message>
    <message>
      <source>As the System</source>
      <translation>Comme le système</translation>
    </message>
    <message>
      <source>As the UN's population implies</source>
      <translation>Déduite de la population de l’ONU</translation>
    </message>
    <message>
      <source>As the counts show</source>
      <translation>Selon les effectifs</translation>
    </message>
    <message>
      <source>As the files say</source>
      <translation>Selon les fichiers</translation>
    </message>
    <message>
      <source>Assumption</source>
      <translation>Hypothèse</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Hypothèses</translation>
    </message>
    <message>
      <source>Assumptions by level</source>
      <translation>Hypothèses par niveau</translation>
    </message>
    <message>
      <source>At ages {ages}, the rate of both sexes is not between those of males and females.</source>
      <translation>À {ages} ans, le taux des deux sexes n’est pas compris entre celui des hommes et celui des femmes.</translation>
    </message>
    <message>
      <source>At least (%)</source>
      <translation>Au moins (%)</translation>
    </message>
    <message>
      <source>At least {percent:g}% reach the level {level} by {year} ({sex}).</source>
      <translation>Au moins {percent:g} % atteignent le niveau {level} d’ici à {year} ({sex}).</translation>
    </message>
    <message>
      <source>At the 5% level</source>
      <translation>Au seuil de 5 %</translation>
    </message>
    <message>
      <source>At these gaps between the tables, a zigzag by age cannot be distinguished from one by cohort either. The smoothest fit is shown.</source>
      <translation>Avec ces intervalles entre les tableaux, un zigzag par âge ne se distingue pas non plus d’un zigzag par cohorte. L’ajustement le plus lisse est affiché.</translation>
    </message>
    <message>
      <source>Attainment</source>
      <translation>Niveau atteint</translation>
    </message>
    <message>
      <source>Audit Workbook</source>
      <translation>Classeur d’audit</translation>
    </message>
    <message>
      <source>Australia/New Zealand</source>
      <translation>Australie et Nouvelle-Zélande</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Retour</translation>
    </message>
    <message>
      <source>Back-test</source>
      <translation>Test rétrospectif</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Base</translation>
    </message>
    <message>
      <source>Batch</source>
      <translation>Lot</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Avant</translation>
    </message>
    <message>
      <source>Before {year} they are untested.</source>
      <translation>Avant {year}, ils ne sont pas testés.</translation>
    </message>
    <message>
      <source>Begin each rule with a line [[{kind}]].</source>
      <translation>Commencez chaque règle par une ligne [[{kind}]].</translation>
    </message>
    <message>
      <source>Behaviour</source>
      <translation>Comportement</translation>
    </message>
    <message>
      <source>Behaviour: each level's rates</source>
      <translation>Comportement : taux par niveau</translation>
    </message>
    <message>
      <source>Best attribute</source>
      <translation>Meilleur attribut</translation>
    </message>
    <message>
      <source>Better entry rates</source>
      <translation>Meilleurs taux d’entrée</translation>
    </message>
    <message>
      <source>Bias (points; below 0 is too low)</source>
      <translation>Biais (points ; négatif si sous-estimé)</translation>
    </message>
    <message>
      <source>Birth and death rates</source>
      <translation>Taux de fécondité et de mortalité</translation>
    </message>
    <message>
      <source>Births</source>
      <translation>Naissances</translation>
    </message>
    <message>
      <source>Births a year per 1,000 women</source>
      <translation>Naissances par an pour 1 000 femmes</translation>
    </message>
    <message>
      <source>Births and Deaths</source>
      <translation>Naissances et décès</translation>
    </message>
    <message>
      <source>Births and deaths</source>
      <translation>Naissances et décès</translation>
    </message>
    <message>
      <source>Births and total fertility may be more than 10% from the UN's. They are estimated from the population's young children, who are too few for a good estimate. Import the UN's fertility rates and use free mode before publishing them.</source>
      <translation>Les naissances et l’indice de fécondité peuvent s’écarter de plus de 10 % de ceux de l’ONU. Ils sont estimés d’après les jeunes enfants de la population, trop peu nombreux pour une bonne estimation. Importez les taux de fécondité de l’ONU et utilisez le mode libre avant de les publier.</translation>
    </message>
    <message>
      <source>Births and total fertility may be more than 10% from the UN's. They are estimated from the population's young children, whose numbers are irregular around {year}. Import the UN's fertility rates and use free mode before publishing them.</source>
      <translation>Les naissances et l’indice de fécondité peuvent s’écarter de plus de 10 % de ceux de l’ONU. Ils sont estimés d’après les jeunes enfants de la population, dont les effectifs sont irréguliers vers {year}. Importez les taux de fécondité de l’ONU et utilisez le mode libre avant de les publier.</translation>
    </message>
    <message>
      <source>Births, deaths and migrants in five years</source>
      <translation>Naissances, décès et migrations en cinq ans</translation>
    </message>
    <message>
      <source>Born</source>
      <translation>Nés en</translation>
    </message>
    <message>
      <source>Both sexes</source>
      <translation>Deux sexes</translation>
    </message>
    <message>
      <source>Boundaries</source>
      <translation>Contours</translation>
    </message>
    <message>
      <source>Boundaries: {source}.</source>
      <translation>Contours : {source}.</translation>
    </message>
    <message>
      <source>Boys born per 100 girls</source>
      <translation>Garçons nés pour 100 filles</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <source>Budget ({currency})</source>
      <translation>Budget ({currency})</translation>
    </message>
    <message>
      <source>Built in, unless a scenario enters others: UN WPP 2024 for deaths, and UN WPP 2022 for births, scaled to the population's children</source>
      <translation>Intégrés, sauf si un scénario en donne d’autres : WPP 2024 de l’ONU pour les décès, et WPP 2022 pour les naissances, calées sur les enfants de la population</translation>
    </message>
    <message>
      <source>By Age</source>
      <translation>Par âge</translation>
    </message>
    <message>
      <source>By Age, {year}</source>
      <translation>Par âge, {year}</translation>
    </message>
    <message>
      <source>By Level</source>
      <translation>Par niveau</translation>
    </message>
    <message>
      <source>By Year</source>
      <translation>Par année</translation>
    </message>
    <message>
      <source>By age</source>
      <translation>Par âge</translation>
    </message>
    <message>
      <source>By level</source>
      <translation>Par niveau</translation>
    </message>
    <message>
      <source>By sex where given</source>
      <translation>Par sexe si disponible</translation>
    </message>
    <message>
      <source>By the trends, the gap between the sexes at age 15 widens from {first:.1f} to {widest:.1f} points by {year}.</source>
      <translation>Selon les tendances, l’écart entre les sexes à 15 ans se creuse de {first:.1f} à {widest:.1f} points d’ici à {year}.</translation>
    </message>
    <message>
      <source>By the variable {name}, nobody aged 15 or over has an answer. Check the variable for age, and the answers that are left out.</source>
      <translation>D’après la variable {name}, aucune personne de 15 ans ou plus n’a de réponse. Vérifiez la variable d’âge et les réponses exclues.</translation>
    </message>
    <message>
      <source>By the variable {name}, the records may be from several countries or surveys. They are all tabulated together.</source>
      <translation>D’après la variable {name}, les enregistrements viennent peut-être de plusieurs pays ou enquêtes. Ils sont tous tabulés ensemble.</translation>
    </message>
    <message>
      <source>By their sizes, these new areas seem to have been split from older ones, and share their drift: {names}.</source>
      <translation>D’après leurs effectifs, ces nouvelles zones semblent issues de zones plus anciennes, dont elles suivent l’évolution : {names}.</translation>
    </message>
    <message>
      <source>By year</source>
      <translation>Par année</translation>
    </message>
    <message>
      <source>CSV File</source>
      <translation>Fichier CSV</translation>
    </message>
    <message>
      <source>CSV for Excel</source>
      <translation>CSV pour Excel</translation>
    </message>
    <message>
      <source>Campaign</source>
      <translation>Campagne</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was changed.</source>
      <translation>Annulé. Rien n’a été modifié.</translation>
    </message>
    <message>
      <source>Caribbean</source>
      <translation>Caraïbes</translation>
    </message>
    <message>
      <source>Carry cohorts backward, so that all start in one year.</source>
      <translation>Rétroprojette les cohortes, pour que tous les pays partent de la même année.</translation>
    </message>
    <message>
      <source>Cases</source>
      <translation>Cas</translation>
    </message>
    <message>
      <source>Cases of unknown age are in no age group: {count:,.0f}. Their codes are: {codes}.</source>
      <translation>Cas d’âge inconnu, classés dans aucun groupe d’âge : {count:,.0f}. Leurs codes : {codes}.</translation>
    </message>
    <message>
      <source>Cases of unknown sex are left out: {count:,.0f}.</source>
      <translation>Cas de sexe inconnu, exclus : {count:,.0f}.</translation>
    </message>
    <message>
      <source>Cases with no usable answer are left out: {count:,.0f}, or {share:.1%}. Their codes are: {codes}.</source>
      <translation>Cas exclus faute de réponse utilisable : {count:,.0f}, soit {share:.1%}. Leurs codes : {codes}.</translation>
    </message>
    <message>
      <source>Census of Guatemala {year}</source>
      <translation>Recensement du Guatemala de {year}</translation>
    </message>
    <message>
      <source>Census of Honduras {year}</source>
      <translation>Recensement du Honduras de {year}</translation>
    </message>
    <message>
      <source>Census of India {year}</source>
      <translation>Recensement de l’Inde de {year}</translation>
    </message>
    <message>
      <source>Census of Rwanda {year}</source>
      <translation>Recensement du Rwanda de {year}</translation>
    </message>
    <message>
      <source>Central America</source>
      <translation>Amérique centrale</translation>
    </message>
    <message>
      <source>Central Asia</source>
      <translation>Asie centrale</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Variation</translation>
    </message>
    <message>
      <source>Change (%)</source>
      <translation>Variation (%)</translation>
    </message>
    <message>
      <source>Change (points)</source>
      <translation>Variation (points)</translation>
    </message>
    <message>
      <source>Change File</source>
      <translation>Changer de fichier</translation>
    </message>
    <message>
      <source>Change File…</source>
      <translation>Changer de fichier…</translation>
    </message>
    <message>
      <source>Change a level</source>
      <translation>Modifier un niveau</translation>
    </message>
    <message>
      <source>Change a rule</source>
      <translation>Modifier une règle</translation>
    </message>
    <message>
      <source>Change an adult rule</source>
      <translation>Modifier une règle des adultes</translation>
    </message>
    <message>
      <source>Change from {first} to {last} (points)</source>
      <translation>Variation de {first} à {last} (points)</translation>
    </message>
    <message>
      <source>Change how the areas are read</source>
      <translation>Modifier la lecture des zones</translation>
    </message>
    <message>
      <source>Change in desired children (per decade)</source>
      <translation>Variation du nombre désiré (par décennie)</translation>
    </message>
    <message>
      <source>Change in fertility (% a year)</source>
      <translation>Variation de la fécondité (% par an)</translation>
    </message>
    <message>
      <source>Change in fertility since the first period</source>
      <translation>Variation de la fécondité depuis la première période</translation>
    </message>
    <message>
      <source>Change since the first period</source>
      <translation>Variation depuis la première période</translation>
    </message>
    <message>
      <source>Change since {year}</source>
      <translation>Variation depuis {year}</translation>
    </message>
    <message>
      <source>Change the Scenario</source>
      <translation>Modifier le scénario</translation>
    </message>
    <message>
      <source>Change the batch</source>
      <translation>Modifier le lot</translation>
    </message>
    <message>
      <source>Change the boundaries</source>
      <translation>Changer de contours</translation>
    </message>
    <message>
      <source>Change the graduation</source>
      <translation>Changer de lissage</translation>
    </message>
    <message>
      <source>Change the jump-off year</source>
      <translation>Changer d’année de base</translation>
    </message>
    <message>
      <source>Change the last year</source>
      <translation>Modifier la dernière année</translation>
    </message>
    <message>
      <source>Change the population</source>
      <translation>Changer de population</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Graphique</translation>
    </message>
    <message>
      <source>Chart data</source>
      <translation>Données des graphiques</translation>
    </message>
    <message>
      <source>Charts</source>
      <translation>Graphiques</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Vérifier</translation>
    </message>
    <message>
      <source>Check that no area is missing or counted twice.</source>
      <translation>Vérifiez qu’aucune zone ne manque ni n’est comptée deux fois.</translation>
    </message>
    <message>
      <source>Check whether the survey gives the level that people attended or the one that they completed. In the model, secondary and tertiary mean completed lower secondary and completed tertiary.</source>
      <translation>Vérifiez si l’enquête donne le niveau fréquenté ou le niveau achevé. Dans le modèle, secondaire et supérieur signifient premier cycle du secondaire achevé et supérieur achevé.</translation>
    </message>
    <message>
      <source>Checksum (SHA-256)</source>
      <translation>Empreinte (SHA-256)</translation>
    </message>
    <message>
      <source>Children per woman</source>
      <translation>Enfants par femme</translation>
    </message>
    <message>
      <source>Choose</source>
      <translation>Choisir</translation>
    </message>
    <message>
      <source>Choose Boundaries…</source>
      <translation>Choisir des contours…</translation>
    </message>
    <message>
      <source>Choose Files…</source>
      <translation>Choisir des fichiers…</translation>
    </message>
    <message>
      <source>Choose a File…</source>
      <translation>Choisir un fichier…</translation>
    </message>
    <message>
      <source>Choose a Folder…</source>
      <translation>Choisir un dossier…</translation>
    </message>
    <message>
      <source>Choose a country on the left, or add a table in step 1.</source>
      <translation>Choisissez un pays à gauche, ou ajoutez un tableau à l’étape 1.</translation>
    </message>
    <message>
      <source>Choose a scenario</source>
      <translation>Choisir un scénario</translation>
    </message>
    <message>
      <source>Choose a target to see how many learners each area needs. It can be for the country, or for every area, as in: no area below 70%.</source>
      <translation>Choisissez une cible pour voir combien d’apprenants il faut dans chaque zone. Elle peut valoir pour le pays ou pour chaque zone, par exemple : aucune zone sous 70 %.</translation>
    </message>
    <message>
      <source>Choose another name or folder ({reason}).</source>
      <translation>Choisissez un autre nom ou un autre dossier ({reason}).</translation>
    </message>
    <message>
      <source>Choose or drop a folder of tables, a file with many countries, or a UIS download (SDG.zip, SDG_DATA_NATIONAL.csv or a Data Browser export). Each country starts from its latest usable observation.</source>
      <translation>Choisissez ou déposez un dossier de tableaux, un fichier de plusieurs pays ou un fichier de l’ISU (SDG.zip, SDG_DATA_NATIONAL.csv ou un export du Data Browser). Chaque pays part de sa dernière observation utilisable.</translation>
    </message>
    <message>
      <source>Choose or drop tables of the same places in two or more years, or a UIS download. Each is projected to the later ones, and the errors are set beside those of simply keeping the last value.</source>
      <translation>Choisissez ou déposez des tableaux des mêmes territoires pour au moins deux années, ou un fichier de l’ISU. Chacun est projeté jusqu’aux suivants, et les erreurs sont comparées à celles du simple maintien de la dernière valeur.</translation>
    </message>
    <message>
      <source>Choose the country.</source>
      <translation>Choisissez le pays.</translation>
    </message>
    <message>
      <source>Choose the variable for "{role}".</source>
      <translation>Choisissez la variable pour « {role} ».</translation>
    </message>
    <message>
      <source>Choose two different years.</source>
      <translation>Choisissez deux années différentes.</translation>
    </message>
    <message>
      <source>Clear Corrections</source>
      <translation>Effacer les corrections</translation>
    </message>
    <message>
      <source>Clear My Numbers</source>
      <translation>Effacer mes valeurs</translation>
    </message>
    <message>
      <source>Click a country on the left to see its projection. To use your own table of literacy by age, drop its file on this window, as it is.</source>
      <translation>Cliquez sur un pays à gauche pour voir sa projection. Pour utiliser votre propre tableau de l’alphabétisation par âge, déposez son fichier tel quel sur cette fenêtre.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <source>Close the Survey</source>
      <translation>Fermer l’enquête</translation>
    </message>
    <message>
      <source>Closest at ages {ages}, off by {error} on average: {bases}.</source>
      <translation>Meilleure base pour les {ages} : {bases}, avec une erreur moyenne de {error}.</translation>
    </message>
    <message>
      <source>Cluster</source>
      <translation>Grappe</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Code</translation>
    </message>
    <message>
      <source>Cohort momentum</source>
      <translation>Inertie des cohortes</translation>
    </message>
    <message>
      <source>Cohort shares of {source}</source>
      <translation>Parts par cohorte de {source}</translation>
    </message>
    <message>
      <source>Cohorts</source>
      <translation>Cohortes</translation>
    </message>
    <message>
      <source>Cohorts are fitted to all the observations of the place. New cohorts go on from the progress of those before them, and each cohort still gains a little after age 15.</source>
      <translation>Les cohortes sont ajustées à toutes les observations du territoire. Les nouvelles cohortes prolongent les progrès des précédentes, et chacune progresse encore un peu après 15 ans.</translation>
    </message>
    <message>
      <source>Cohorts keep their rate (GALP)</source>
      <translation>Les cohortes gardent leur taux (GALP)</translation>
    </message>
    <message>
      <source>Cohorts observed</source>
      <translation>Cohortes observées</translation>
    </message>
    <message>
      <source>Cohorts, {sex}</source>
      <translation>Cohortes, {sex}</translation>
    </message>
    <message>
      <source>Column {column}</source>
      <translation>Colonne {column}</translation>
    </message>
    <message>
      <source>Compare Censuses</source>
      <translation>Comparer les recensements</translation>
    </message>
    <message>
      <source>Compare Scenarios</source>
      <translation>Comparer les scénarios</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Comparer avec</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Comparaison</translation>
    </message>
    <message>
      <source>Comparisons</source>
      <translation>Comparaisons</translation>
    </message>
    <message>
      <source>Completion rate</source>
      <translation>Taux de réussite</translation>
    </message>
    <message>
      <source>Conservative</source>
      <translation>Conservateur</translation>
    </message>
    <message>
      <source>Constant</source>
      <translation>Constant</translation>
    </message>
    <message>
      <source>Constant death rates</source>
      <translation>Mortalité constante</translation>
    </message>
    <message>
      <source>Constant enrolment numbers</source>
      <translation>Effectifs scolarisés constants</translation>
    </message>
    <message>
      <source>Constant enrolment rates</source>
      <translation>Taux de scolarisation constants</translation>
    </message>
    <message>
      <source>Constant fertility</source>
      <translation>Fécondité constante</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Sommaire</translation>
    </message>
    <message>
      <source>Continue the drift of the shares</source>
      <translation>Prolonger l’évolution des parts</translation>
    </message>
    <message>
      <source>Contradicted</source>
      <translation>Contredite</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copier</translation>
    </message>
    <message>
      <source>Copy Chart</source>
      <translation>Copier le graphique</translation>
    </message>
    <message>
      <source>Copy Map</source>
      <translation>Copier la carte</translation>
    </message>
    <message>
      <source>Copy Whole Table</source>
      <translation>Copier tout le tableau</translation>
    </message>
    <message>
      <source>Copy for Excel</source>
      <translation>Copier pour Excel</translation>
    </message>
    <message>
      <source>Cost per learner enrolled</source>
      <translation>Coût par inscrit</translation>
    </message>
    <message>
      <source>Counted</source>
      <translation>Dénombrés</translation>
    </message>
    <message>
      <source>Counted as "{counted}": {codes}.</source>
      <translation>Comptés comme « {counted} » : {codes}.</translation>
    </message>
    <message>
      <source>Counted as illiterate, since literacy means both reading and writing: {levels}. To count them as literate, tick them in the import preview, or give --literate.</source>
      <translation>Comptés comme analphabètes, car être alphabète, c’est savoir lire et écrire : {levels}. Pour les compter comme alphabètes, cochez-les dans l’aperçu d’importation, ou indiquez --literate.</translation>
    </message>
    <message>
      <source>Counted as literate: {levels}.</source>
      <translation>Comptés comme alphabètes : {levels}.</translation>
    </message>
    <message>
      <source>Countries</source>
      <translation>Pays</translation>
    </message>
    <message>
      <source>Countries added: {count} ({names}).</source>
      <translation>Pays ajoutés : {count} ({names}).</translation>
    </message>
    <message>
      <source>Countries in UIS's Columns</source>
      <translation>Pays au format de l’ISU</translation>
    </message>
    <message>
      <source>Countries in {year}</source>
      <translation>Pays en {year}</translation>
    </message>
    <message>
      <source>Countries removed: {count} ({names}).</source>
      <translation>Pays retirés : {count} ({names}).</translation>
    </message>
    <message>
      <source>Countries without data</source>
      <translation>Pays sans données</translation>
    </message>
    <message>
      <source>Countries without data take the rates of those with data in their UN subregion, or else their SDG region, by year, sex and age group.</source>
      <translation>Les pays sans données prennent les taux des pays avec données de leur sous-région de l’ONU ou, à défaut, de leur région ODD, par année, sexe et groupe d’âge.</translation>
    </message>
    <message>
      <source>Country</source>
      <translation>Pays</translation>
    </message>
    <message>
      <source>Country Brief (PDF)</source>
      <translation>Fiche pays (PDF)</translation>
    </message>
    <message>
      <source>Counts as literate</source>
      <translation>Comptés comme alphabètes</translation>
    </message>
    <message>
      <source>Coverage (%)</source>
      <translation>Couverture (%)</translation>
    </message>
    <message>
      <source>Covers</source>
      <translation>Zone</translation>
    </message>
    <message>
      <source>Credits</source>
      <translation>Crédits</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Monnaie</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Sombre</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Données</translation>
    </message>
    <message>
      <source>Data: {data}.</source>
      <translation>Données : {data}.</translation>
    </message>
    <message>
      <source>Data: {data}. Scenario: {scenario}. Population: {population}.</source>
      <translation>Données : {data}. Scénario : {scenario}. Population : {population}.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Date</translation>
    </message>
    <message>
      <source>Date of the figures</source>
      <translation>Date des chiffres</translation>
    </message>
    <message>
      <source>Death rates are constant, so those entered after the first period are not used.</source>
      <translation>La mortalité étant constante, les taux saisis après la première période ne sont pas utilisés.</translation>
    </message>
    <message>
      <source>Death rates change as the UN projects.</source>
      <translation>Les taux de mortalité suivent les projections de l’ONU.</translation>
    </message>
    <message>
      <source>Death rates stay as in the first period.</source>
      <translation>Les taux de mortalité restent ceux de la première période.</translation>
    </message>
    <message>
      <source>Deaths</source>
      <translation>Décès</translation>
    </message>
    <message>
      <source>Deaths a year per 1,000 people</source>
      <translation>Décès par an pour 1 000 personnes</translation>
    </message>
    <message>
      <source>Declared</source>
      <translation>Déclaré</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>Par défaut</translation>
    </message>
    <message>
      <source>Define Initial Files</source>
      <translation>Fichiers initiaux</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Degrés de liberté</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>Delete a scenario</source>
      <translation>Supprimer un scénario</translation>
    </message>
    <message>
      <source>Desired children are an assumption, related to actual fertility as in Tanzania in 2010: {values}. Enter the country's own.</source>
      <translation>Le nombre d’enfants désiré est une hypothèse, liée à la fécondité réelle comme en Tanzanie en 2010 : {values}. Saisissez celui du pays.</translation>
    </message>
    <message>
      <source>Desired family size at once</source>
      <translation>Fécondité désirée, d’emblée</translation>
    </message>
    <message>
      <source>Desired family size by cohort</source>
      <translation>Fécondité désirée, par cohorte</translation>
    </message>
    <message>
      <source>Desired number of children</source>
      <translation>Nombre d’enfants désiré</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Différence</translation>
    </message>
    <message>
      <source>Difference (points)</source>
      <translation>Différence (points)</translation>
    </message>
    <message>
      <source>Difference from 1</source>
      <translation>Différence avec le nº 1</translation>
    </message>
    <message>
      <source>Difference in life expectancy at 15 (years)</source>
      <translation>Écart d’espérance de vie à 15 ans (ans)</translation>
    </message>
    <message>
      <source>Differences are from the first scenario.</source>
      <translation>Les différences sont calculées par rapport au premier scénario.</translation>
    </message>
    <message>
      <source>Differences are from the scenario "{name}".</source>
      <translation>Les différences sont calculées par rapport au scénario « {name} ».</translation>
    </message>
    <message>
      <source>Differences between the levels: {scenario}</source>
      <translation>Écarts entre les niveaux : {scenario}</translation>
    </message>
    <message>
      <source>Differences in life expectancy at 15 are averages of other countries: {values}.</source>
      <translation>Les écarts d’espérance de vie à 15 ans sont des moyennes d’autres pays : {values}.</translation>
    </message>
    <message>
      <source>Different areas have the same name and the same parent, and were numbered: {names}.</source>
      <translation>Des zones distinctes ont le même nom et le même rattachement, et ont été numérotées : {names}.</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Ne pas enregistrer</translation>
    </message>
    <message>
      <source>Double-click an area to open it.</source>
      <translation>Double-cliquez sur une zone pour l’ouvrir.</translation>
    </message>
    <message>
      <source>Drag a point</source>
      <translation>Déplacer un point</translation>
    </message>
    <message>
      <source>Drop a survey's file of persons on this window: Stata, SPSS, SAS or CSV, also zipped. For DHS and MICS, drop the women's and the men's file together.

Only the table is kept. No person's record is saved anywhere.</source>
      <translation>Déposez sur cette fenêtre le fichier individus d’une enquête : Stata, SPSS, SAS ou CSV, même compressé en zip. Pour les EDS (DHS) et les MICS, déposez ensemble les fichiers femmes et hommes.

Seul le tableau est conservé. Aucune donnée individuelle n’est enregistrée.</translation>
    </message>
    <message>
      <source>Drop the tables that are kept with this study. Listed tables stay.</source>
      <translation>Retire les tableaux conservés avec cette étude. Ceux de la liste restent.</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Dupliquer</translation>
    </message>
    <message>
      <source>Duplicate a scenario</source>
      <translation>Dupliquer un scénario</translation>
    </message>
    <message>
      <source>E&amp;xit</source>
      <translation>&amp;Quitter</translation>
    </message>
    <message>
      <source>Each age was read as the first of five, and the last as an open group.</source>
      <translation>Chaque âge a été lu comme le début d’un groupe quinquennal, et le dernier comme un groupe ouvert.</translation>
    </message>
    <message>
      <source>Each area is projected from its own table. Then the odds of being literate in all the parts of a wider area are multiplied by one factor, so that they add up to it in each year, for each sex and age. This is called raking. Counts are these rates times the area's share of the national population, so they differ from those of the census.</source>
      <translation>Chaque zone est projetée à partir de son propre tableau. La cote (alphabètes sur analphabètes) de toutes les parties d’une zone plus large est ensuite multipliée par un même facteur, pour que leur somme redonne cette zone chaque année, par sexe et par âge : c’est un calage sur marges. Les effectifs sont le produit de ces taux par la part de la population nationale qui revient à la zone ; ils diffèrent donc de ceux du recensement.</translation>
    </message>
    <message>
      <source>Each cohort keeps its rate as it ages, unless the scenario changes it, and new cohorts enter at age 15. Counts are these rates times the population, so they differ from those of the census or survey. The results show what follows from each scenario's assumptions.</source>
      <translation>Chaque cohorte garde son taux en vieillissant, sauf si le scénario le modifie, et les nouvelles cohortes entrent à 15 ans. Les effectifs sont le produit de ces taux par la population : ils diffèrent donc de ceux du recensement ou de l’enquête. Les résultats montrent les conséquences des hypothèses de chaque scénario.</translation>
    </message>
    <message>
      <source>Each enrolment costs {cost}, at constant prices.</source>
      <translation>Chaque inscription coûte {cost}, à prix constants.</translation>
    </message>
    <message>
      <source>Each figure was read as the total of its period. For yearly figures, write "per year" in their heading.</source>
      <translation>Chaque chiffre a été lu comme le total de sa période. Pour des chiffres annuels, écrivez « par an » dans leur en-tête.</translation>
    </message>
    <message>
      <source>Each level has the rates that give the UN's births under the global education trend. More education than that means fewer births.</source>
      <translation>Chaque niveau a les taux qui donnent les naissances de l’ONU sous la tendance mondiale. Plus d’instruction entraîne moins de naissances.</translation>
    </message>
    <message>
      <source>Each level keeps the rates of the first period.</source>
      <translation>Chaque niveau garde les taux de la première période.</translation>
    </message>
    <message>
      <source>Each level spreads at the world's average pace of 1970 to 2000.</source>
      <translation>Chaque niveau se diffuse au rythme mondial moyen de 1970 à 2000.</translation>
    </message>
    <message>
      <source>Each level takes the mean of its figures.</source>
      <translation>Chaque niveau prend la moyenne de ses chiffres.</translation>
    </message>
    <message>
      <source>Each level's past change in fertility is taken to be the nation's in the ten years before the base, {change:.1f}% a year. That overstates the decline within levels. Enter each level's own.</source>
      <translation>La variation passée de la fécondité de chaque niveau est supposée égale à celle du pays dans les dix ans précédant l’année de base, soit {change:.1f} % par an. Cela surestime la baisse au sein des niveaux. Saisissez celle de chaque niveau.</translation>
    </message>
    <message>
      <source>Each level's past decline goes on at half its pace until it reaches a floor.</source>
      <translation>La baisse passée de chaque niveau se poursuit, deux fois moins vite, jusqu’à un plancher.</translation>
    </message>
    <message>
      <source>Each level's past decline goes on until it reaches a floor.</source>
      <translation>La baisse passée de chaque niveau se poursuit jusqu’à un plancher.</translation>
    </message>
    <message>
      <source>Each of four scenarios of education is run with each of six of fertility, in free mode. All other assumptions are those of "{scenario}".</source>
      <translation>Chacun des quatre scénarios d’instruction est croisé avec chacun des six scénarios de fécondité, en mode libre. Toutes les autres hypothèses sont celles de « {scenario} ».</translation>
    </message>
    <message>
      <source>Each place counts once</source>
      <translation>Chaque territoire compte une fois</translation>
    </message>
    <message>
      <source>Each year before the jump-off starts from the nearest table: {years}.</source>
      <translation>Chaque année antérieure à l’année de base part du tableau le plus proche : {years}.</translation>
    </message>
    <message>
      <source>Each year from {first} to {last}, teach {count:,.0f} learners at ages {ages} ({sex}).</source>
      <translation>Chaque année de {first} à {last}, alphabétisez {count:,.0f} apprenants de {ages} ans ({sex}).</translation>
    </message>
    <message>
      <source>Each year from {first} to {last}, teach {rate:.2f}% of those still illiterate at ages {ages} ({sex}).</source>
      <translation>Chaque année de {first} à {last}, alphabétisez {rate:.2f} % des personnes de {ages} ans encore analphabètes ({sex}).</translation>
    </message>
    <message>
      <source>Earlier year</source>
      <translation>Année précédente</translation>
    </message>
    <message>
      <source>Eastern Africa</source>
      <translation>Afrique de l’Est</translation>
    </message>
    <message>
      <source>Eastern Asia</source>
      <translation>Asie de l’Est</translation>
    </message>
    <message>
      <source>Eastern Europe</source>
      <translation>Europe de l’Est</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>Modifier</translation>
    </message>
    <message>
      <source>Education</source>
      <translation>Instruction</translation>
    </message>
    <message>
      <source>Education across, fertility down. All 24 let education change the size of the population, and take their other inputs from "{scenario}".</source>
      <translation>L’instruction en colonnes, la fécondité en lignes. Dans les 24 cas, l’instruction modifie l’effectif de la population ; les autres hypothèses viennent de « {scenario} ».</translation>
    </message>
    <message>
      <source>Education also changes the size of the population</source>
      <translation>L’instruction modifie aussi l’effectif de la population</translation>
    </message>
    <message>
      <source>Education changes births and deaths, and so the size of the population.</source>
      <translation>L’instruction modifie les naissances et les décès, donc l’effectif de la population.</translation>
    </message>
    <message>
      <source>Education table</source>
      <translation>Tableau d’instruction</translation>
    </message>
    <message>
      <source>Effect (logits)</source>
      <translation>Effet (logits)</translation>
    </message>
    <message>
      <source>Empty places are for groups with people born before {year}, who were never observed.</source>
      <translation>Les cases vides correspondent à des groupes comprenant des personnes nées avant {year}, jamais observées.</translation>
    </message>
    <message>
      <source>Enrolment</source>
      <translation>Scolarisation</translation>
    </message>
    <message>
      <source>Enrolment (%)</source>
      <translation>Scolarisation (%)</translation>
    </message>
    <message>
      <source>Enrolment ratio (%)</source>
      <translation>Taux de scolarisation (%)</translation>
    </message>
    <message>
      <source>Enrolment stays as it is, and fertility falls at one pace at all levels.</source>
      <translation>La scolarisation reste inchangée et la fécondité baisse au même rythme à tous les niveaux.</translation>
    </message>
    <message>
      <source>Enrolment, and each level's births and deaths, stay as they are.</source>
      <translation>La scolarisation, ainsi que la fécondité et la mortalité de chaque niveau, restent inchangées.</translation>
    </message>
    <message>
      <source>Enrolments</source>
      <translation>Inscriptions</translation>
    </message>
    <message>
      <source>Enrolments needed: {count}.</source>
      <translation>Inscriptions nécessaires : {count}.</translation>
    </message>
    <message>
      <source>Enrolments needed: {count}. Budget: {money}.</source>
      <translation>Inscriptions nécessaires : {count}. Budget : {money}.</translation>
    </message>
    <message>
      <source>Entry rate</source>
      <translation>Taux d’entrée</translation>
    </message>
    <message>
      <source>Entry rate at 15</source>
      <translation>Taux d’entrée à 15 ans</translation>
    </message>
    <message>
      <source>Entry rates</source>
      <translation>Taux d’entrée</translation>
    </message>
    <message>
      <source>Entry to each level today</source>
      <translation>Accès actuel à chaque niveau</translation>
    </message>
    <message>
      <source>Error (points)</source>
      <translation>Erreur (points)</translation>
    </message>
    <message>
      <source>Error: {text}</source>
      <translation>Erreur : {text}</translation>
    </message>
    <message>
      <source>Estimates left out, as no observations: {count}.</source>
      <translation>Estimations écartées, car ce ne sont pas des observations : {count}.</translation>
    </message>
    <message>
      <source>Europe, Northern America, Australia, New Zealand and Japan count as one subregion.</source>
      <translation>L’Europe, l’Amérique du Nord, l’Australie, la Nouvelle-Zélande et le Japon forment une seule sous-région.</translation>
    </message>
    <message>
      <source>Even so, the number who are illiterate falls from {before} to {after}, because the population of these ages shrinks.</source>
      <translation>Le nombre d’analphabètes diminue pourtant, passant de {before} à {after}, car la population de ces âges décroît.</translation>
    </message>
    <message>
      <source>Even so, the number who are illiterate rises from {before} to {after}, because the population of these ages grows.</source>
      <translation>Le nombre d’analphabètes augmente pourtant, passant de {before} à {after}, car la population de ces âges s’accroît.</translation>
    </message>
    <message>
      <source>Every area makes the same effort, so the learners are where the illiterate people are.</source>
      <translation>Toutes les zones font le même effort : les apprenants sont donc là où sont les analphabètes.</translation>
    </message>
    <message>
      <source>Every count must be a number, and none may be negative.</source>
      <translation>Chaque effectif doit être un nombre, et aucun ne peut être négatif.</translation>
    </message>
    <message>
      <source>Every figure, for databases and other programs.</source>
      <translation>Tous les chiffres, pour les bases de données et autres logiciels.</translation>
    </message>
    <message>
      <source>Every figure, to open in your Excel with a double click.</source>
      <translation>Tous les chiffres, à ouvrir dans votre Excel d’un double clic.</translation>
    </message>
    <message>
      <source>Every level needs its years of schooling.</source>
      <translation>Chaque niveau doit avoir ses années d’études.</translation>
    </message>
    <message>
      <source>Every name and figure is invented.</source>
      <translation>Tous les noms et tous les chiffres sont inventés.</translation>
    </message>
    <message>
      <source>Every page and export leads with this year. Step 3 sets the last year.</source>
      <translation>Toutes les pages et tous les exports mettent cette année en avant. La dernière année se règle à l’étape 3.</translation>
    </message>
    <message>
      <source>Every rate is 0 and there are no counts, so this table seems to hold nobody. Do not use it as a literacy of 0%.</source>
      <translation>Tous les taux sont nuls et il n’y a pas d’effectifs : ce tableau semble donc ne compter personne. N’y voyez pas un taux d’alphabétisation de 0 %.</translation>
    </message>
    <message>
      <source>Every rate is 1 or less. Type percentages, such as 62.5.</source>
      <translation>Aucun taux ne dépasse 1. Saisissez des pourcentages, par exemple 62,5.</translation>
    </message>
    <message>
      <source>Everyone starts at "{level}", so nobody moves to it. Name a higher one.</source>
      <translation>Tout le monde part du niveau « {level} » : personne n’y accède donc. Indiquez un niveau plus élevé.</translation>
    </message>
    <message>
      <source>Evidence</source>
      <translation>Données observées</translation>
    </message>
    <message>
      <source>Excel Workbook</source>
      <translation>Classeur Excel</translation>
    </message>
    <message>
      <source>Excel has too few rows for all results, so the sheet Results has only the years {years}, and {count} age groups. A CSV file has them all.</source>
      <translation>Excel n’a pas assez de lignes pour tous les résultats : la feuille Results ne contient donc que les années {years}, et {count} groupes d’âge. Un fichier CSV les contient tous.</translation>
    </message>
    <message>
      <source>Excel workbook with the figures</source>
      <translation>Classeur Excel avec les chiffres</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exporter</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exporter…</translation>
    </message>
    <message>
      <source>Failed: {text}</source>
      <translation>Échec : {text}</translation>
    </message>
    <message>
      <source>Failures</source>
      <translation>Échecs</translation>
    </message>
    <message>
      <source>Failures ({count})</source>
      <translation>Échecs ({count})</translation>
    </message>
    <message>
      <source>Falling trend</source>
      <translation>Tendance en baisse</translation>
    </message>
    <message>
      <source>Fast track</source>
      <translation>Voie accélérée</translation>
    </message>
    <message>
      <source>Fault</source>
      <translation>Erreur</translation>
    </message>
    <message>
      <source>Female</source>
      <translation>Femmes</translation>
    </message>
    <message>
      <source>Female / male</source>
      <translation>F / H</translation>
    </message>
    <message>
      <source>Female / male rate</source>
      <translation>Taux féminin / masculin</translation>
    </message>
    <message>
      <source>Female minus male rate (points), {ages}</source>
      <translation>Écart femmes-hommes (points), {ages}</translation>
    </message>
    <message>
      <source>Fertility</source>
      <translation>Fécondité</translation>
    </message>
    <message>
      <source>Fertility by age follows a Gamma curve.</source>
      <translation>La fécondité par âge suit une courbe gamma.</translation>
    </message>
    <message>
      <source>Fertility has a floor of {floor:g}.</source>
      <translation>La fécondité a un plancher de {floor:g}.</translation>
    </message>
    <message>
      <source>Fertility is that of the five years before the step, or around the year.</source>
      <translation>La fécondité est celle des cinq années qui précèdent le pas de projection, ou qui entourent l’année.</translation>
    </message>
    <message>
      <source>Fertility is that of the five years before.</source>
      <translation>La fécondité est celle des cinq années précédentes.</translation>
    </message>
    <message>
      <source>Fertility is that of {first} and of {last}.</source>
      <translation>La fécondité est celle des périodes {first} et {last}.</translation>
    </message>
    <message>
      <source>Fertility is that of {period}.</source>
      <translation>La fécondité est celle de la période {period}.</translation>
    </message>
    <message>
      <source>Few rows have the level "{name}". Correct its spelling, or give it for every sex and age.</source>
      <translation>Peu de lignes ont le niveau « {name} ». Corrigez son orthographe, ou donnez-le pour chaque sexe et chaque âge.</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>Indicateur</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Chiffres</translation>
    </message>
    <message>
      <source>Figures entered for {what}: {count}.</source>
      <translation>Valeurs saisies pour « {what} » : {count}.</translation>
    </message>
    <message>
      <source>Figures entered: {scenario}</source>
      <translation>Valeurs saisies : {scenario}</translation>
    </message>
    <message>
      <source>Figures for the level "{level}" are missing. Add them.</source>
      <translation>Les chiffres du niveau « {level} » manquent. Ajoutez-les.</translation>
    </message>
    <message>
      <source>Figures in brackets were used, though they may be based on few people.</source>
      <translation>Les chiffres entre parenthèses ont été utilisés, bien qu’ils puissent reposer sur peu de personnes.</translation>
    </message>
    <message>
      <source>Figures without a level are for all levels together.</source>
      <translation>Les chiffres sans niveau valent pour tous les niveaux confondus.</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Fichier</translation>
    </message>
    <message>
      <source>File in the zip file</source>
      <translation>Fichier de l’archive zip</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Fichiers</translation>
    </message>
    <message>
      <source>Files skipped because they are not literacy tables, or are earlier results: {count} ({names}).</source>
      <translation>Fichiers ignorés, car ce ne sont pas des tableaux d’alphabétisation ou ce sont d’anciens résultats : {count} ({names}).</translation>
    </message>
    <message>
      <source>Files: {names}.</source>
      <translation>Fichiers : {names}.</translation>
    </message>
    <message>
      <source>Fill Right</source>
      <translation>Recopier à droite</translation>
    </message>
    <message>
      <source>Find on this page</source>
      <translation>Rechercher dans la page</translation>
    </message>
    <message>
      <source>Findings, tables and Excel charts, with the input and the sources.</source>
      <translation>Constats, tableaux et graphiques Excel, avec les données et les sources.</translation>
    </message>
    <message>
      <source>First age</source>
      <translation>Premier âge</translation>
    </message>
    <message>
      <source>First choose the country and the year.</source>
      <translation>Choisissez d’abord le pays et l’année.</translation>
    </message>
    <message>
      <source>First year</source>
      <translation>Première année</translation>
    </message>
    <message>
      <source>Fitted to the observations of {years}</source>
      <translation>Ajustée aux observations de {years}</translation>
    </message>
    <message>
      <source>Fitted to the observations on the sheet Evidence.</source>
      <translation>Ajustés aux observations de la feuille Données observées.</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Alertes</translation>
    </message>
    <message>
      <source>Flags and notices</source>
      <translation>Alertes et remarques</translation>
    </message>
    <message>
      <source>Floor of fertility</source>
      <translation>Plancher de fécondité</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Dossier</translation>
    </message>
    <message>
      <source>For comparison, these scenarios carry forward the cohorts of the table of {year} alone: {names}.</source>
      <translation>À titre de comparaison, ces scénarios prolongent les cohortes du seul tableau de {year} : {names}.</translation>
    </message>
    <message>
      <source>For each one who enrols, even if they drop out.</source>
      <translation>Pour chaque inscrit, même s’il abandonne.</translation>
    </message>
    <message>
      <source>For the country</source>
      <translation>Pour le pays</translation>
    </message>
    <message>
      <source>Forget My Pairs</source>
      <translation>Oublier mes choix</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Libre</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Origine</translation>
    </message>
    <message>
      <source>From a File…</source>
      <translation>Depuis un fichier…</translation>
    </message>
    <message>
      <source>From target</source>
      <translation>Écart à la cible</translation>
    </message>
    <message>
      <source>From the target (points)</source>
      <translation>Écart à la cible (points)</translation>
    </message>
    <message>
      <source>From {year}, the rule for ages {ages} ({sex}) had to be cut in some places, to keep their rates between 0 and 100%.</source>
      <translation>À partir de {year}, la règle des {ages} ans ({sex}) a dû être réduite dans certains territoires, pour que leurs taux restent entre 0 et 100 %.</translation>
    </message>
    <message>
      <source>Further children to teach before they turn 15, up to {year}: {count}.</source>
      <translation>Enfants supplémentaires à alphabétiser avant leurs 15 ans, d’ici à {year} : {count}.</translation>
    </message>
    <message>
      <source>Further rules, listed in the workbook: {count}</source>
      <translation>Autres règles, détaillées dans le classeur : {count}</translation>
    </message>
    <message>
      <source>GALP Desktop had an internal error: {fault}</source>
      <translation>GALP Desktop a rencontré une erreur interne : {fault}</translation>
    </message>
    <message>
      <source>GALP's Trend</source>
      <translation>Tendance de GALP</translation>
    </message>
    <message>
      <source>Gained or lost within cohorts</source>
      <translation>Gains ou pertes au sein des cohortes</translation>
    </message>
    <message>
      <source>Gap (points)</source>
      <translation>Écart (points)</translation>
    </message>
    <message>
      <source>Gap in {year}</source>
      <translation>Écart F-H en {year}</translation>
    </message>
    <message>
      <source>Gender gap</source>
      <translation>Écart entre les sexes</translation>
    </message>
    <message>
      <source>Gender gap (points)</source>
      <translation>Écart entre les sexes (points)</translation>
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
      <source>Gender parity index</source>
      <translation>Indice de parité</translation>
    </message>
    <message>
      <source>Girls catch up with boys in 15 years, and all enter primary school in 25.</source>
      <translation>Les filles rattrapent les garçons en 15 ans, et tous entrent au primaire en 25 ans.</translation>
    </message>
    <message>
      <source>Give --by once or twice.</source>
      <translation>Indiquez --by une ou deux fois.</translation>
    </message>
    <message>
      <source>Give a file, or name a country of the library with --country.</source>
      <translation>Indiquez un fichier, ou un pays de la bibliothèque avec --country.</translation>
    </message>
    <message>
      <source>Give a number of persons.</source>
      <translation>Saisissez un nombre de personnes.</translation>
    </message>
    <message>
      <source>Give a rate for people aged 15 or over.</source>
      <translation>Donnez un taux pour des personnes de 15 ans ou plus.</translation>
    </message>
    <message>
      <source>Give death rates by age for all levels together, or life expectancy without a column of ages.</source>
      <translation>Donnez les taux de mortalité par âge tous niveaux confondus, ou l’espérance de vie sans colonne d’âges.</translation>
    </message>
    <message>
      <source>Give each answer of {name} its level of education (on the command line, --level). Its answers are: {all}.</source>
      <translation>Donnez à chaque réponse de {name} son niveau d’instruction (en ligne de commande, --level). Ses réponses sont : {all}.</translation>
    </message>
    <message>
      <source>Give exactly one of: {known}.</source>
      <translation>Donnez une seule de ces clés : {known}.</translation>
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
      <source>Give results for</source>
      <translation>Résultats au</translation>
    </message>
    <message>
      <source>Give the age group, such as 15-24 or 65+.</source>
      <translation>Indiquez le groupe d’âge, par exemple 15-24 ou 65+.</translation>
    </message>
    <message>
      <source>Give the region a name here, and not one that is a country's code.</source>
      <translation>Donnez ici à la région un nom qui ne soit pas un code de pays.</translation>
    </message>
    <message>
      <source>Give the survey's country and year first.</source>
      <translation>Indiquez d’abord le pays et l’année de l’enquête.</translation>
    </message>
    <message>
      <source>Give the target and its year, as in: --no-area-below 70 --target-year 2030.</source>
      <translation>Indiquez la cible et son année, par exemple : --no-area-below 70 --target-year 2030.</translation>
    </message>
    <message>
      <source>Give the target and its year, as in: --target 74 --year 2015.</source>
      <translation>Indiquez la cible et son année, par exemple : --target 74 --year 2015.</translation>
    </message>
    <message>
      <source>Global education trend</source>
      <translation>Tendance mondiale</translation>
    </message>
    <message>
      <source>Glossary</source>
      <translation>Glossaire</translation>
    </message>
    <message>
      <source>Go Back to the Built-in Map</source>
      <translation>Revenir à la carte intégrée</translation>
    </message>
    <message>
      <source>Goals and fast tertiary</source>
      <translation>ODD et essor du supérieur</translation>
    </message>
    <message>
      <source>Gradual</source>
      <translation>Progressif</translation>
    </message>
    <message>
      <source>Gradual decline</source>
      <translation>Baisse progressive</translation>
    </message>
    <message>
      <source>Graduated</source>
      <translation>Lissé</translation>
    </message>
    <message>
      <source>Graduation</source>
      <translation>Lissage</translation>
    </message>
    <message>
      <source>Grey cells cannot be set. Values left out: {count}.</source>
      <translation>Les cellules grisées ne sont pas modifiables. Valeurs ignorées : {count}.</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Grille</translation>
    </message>
    <message>
      <source>Groupings</source>
      <translation>Regroupements</translation>
    </message>
    <message>
      <source>Groupings need the headings "region" and "country" in the first row, and then a row for each country of each region.</source>
      <translation>Les regroupements exigent les en-têtes « region » et « country » en première ligne, puis une ligne pour chaque pays de chaque région.</translation>
    </message>
    <message>
      <source>Groups with children under 10 are not used.</source>
      <translation>Les groupes comprenant des enfants de moins de 10 ans ne sont pas utilisés.</translation>
    </message>
    <message>
      <source>Guide</source>
      <translation>Guide</translation>
    </message>
    <message>
      <source>Halve the illiteracy rate</source>
      <translation>Taux d’analphabétisme divisé par 2</translation>
    </message>
    <message>
      <source>Halve the number of illiterates</source>
      <translation>Nombre d’analphabètes divisé par 2</translation>
    </message>
    <message>
      <source>Header</source>
      <translation>En-tête</translation>
    </message>
    <message>
      <source>Headline figures, {year}</source>
      <translation>Chiffres clés, {year}</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Aide</translation>
    </message>
    <message>
      <source>Highest level (%) and mean years of schooling, ages {ages}</source>
      <translation>Niveau atteint (%) et durée moyenne des études, {ages}</translation>
    </message>
    <message>
      <source>Highest level, ages {ages}, {year}</source>
      <translation>Niveau atteint, {ages}, {year}</translation>
    </message>
    <message>
      <source>Highest level, ages {ages}: {sex}</source>
      <translation>Niveau atteint, {ages} : {sex}</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Contenu</translation>
    </message>
    <message>
      <source>Illiteracy goes from {first_rate} in {year} to {last_rate}, and the number of illiterate people from {first_count} to {last_count}.</source>
      <translation>Le taux d’analphabétisme passe de {first_rate} en {year} à {last_rate}, et le nombre d’analphabètes de {first_count} à {last_count}.</translation>
    </message>
    <message>
      <source>Illiteracy rate halved by {year} ({sex}, {ages})</source>
      <translation>Taux d’analphabétisme réduit de moitié d’ici à {year} ({sex}, {ages})</translation>
    </message>
    <message>
      <source>Illiteracy rate, 0 to 1</source>
      <translation>Taux d’analphabétisme, 0 à 1</translation>
    </message>
    <message>
      <source>Illiteracy rate, 0 to 100</source>
      <translation>Taux d’analphabétisme, 0 à 100</translation>
    </message>
    <message>
      <source>Illiterate</source>
      <translation>Analphabètes</translation>
    </message>
    <message>
      <source>Illiterate (%)</source>
      <translation>Analphabètes (%)</translation>
    </message>
    <message>
      <source>Illiterate (persons)</source>
      <translation>Analphabètes (effectif)</translation>
    </message>
    <message>
      <source>Illiterate adults</source>
      <translation>Adultes analphabètes</translation>
    </message>
    <message>
      <source>Illiterate adults (persons)</source>
      <translation>Adultes analphabètes (effectif)</translation>
    </message>
    <message>
      <source>Illiterate adults, 15+</source>
      <translation>Adultes analphabètes, 15+</translation>
    </message>
    <message>
      <source>Illiterate adults, {ages}</source>
      <translation>Adultes analphabètes, {ages}</translation>
    </message>
    <message>
      <source>Illiterate adults, {year}</source>
      <translation>Adultes analphabètes, {year}</translation>
    </message>
    <message>
      <source>Illiterate by age, {year}</source>
      <translation>Analphabètes par âge, {year}</translation>
    </message>
    <message>
      <source>Illiterate people</source>
      <translation>Analphabètes</translation>
    </message>
    <message>
      <source>Illiterate persons</source>
      <translation>Analphabètes</translation>
    </message>
    <message>
      <source>Illiterate, {ages}</source>
      <translation>Analphabètes, {ages}</translation>
    </message>
    <message>
      <source>Illiterate: {rate:.1f}%</source>
      <translation>Analphabètes : {rate:.1f} %</translation>
    </message>
    <message>
      <source>Illiterate: {sex}</source>
      <translation>Analphabètes : {sex}</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importer</translation>
    </message>
    <message>
      <source>Import Files…</source>
      <translation>Importer des fichiers…</translation>
    </message>
    <message>
      <source>Import Rates…</source>
      <translation>Importer des taux…</translation>
    </message>
    <message>
      <source>Import a population</source>
      <translation>Importer une population</translation>
    </message>
    <message>
      <source>Import rates</source>
      <translation>Importer des taux</translation>
    </message>
    <message>
      <source>Imported</source>
      <translation>Importée le</translation>
    </message>
    <message>
      <source>Imported and chosen: {source}</source>
      <translation>Population importée et choisie : {source}</translation>
    </message>
    <message>
      <source>Importing…</source>
      <translation>Importation…</translation>
    </message>
    <message>
      <source>Impute from neighbours</source>
      <translation>Imputer d’après les voisins</translation>
    </message>
    <message>
      <source>Impute; developed countries at</source>
      <translation>Imputer ; pays développés à</translation>
    </message>
    <message>
      <source>Imputed</source>
      <translation>Imputés</translation>
    </message>
    <message>
      <source>Imputed ({source})</source>
      <translation>Imputé ({source})</translation>
    </message>
    <message>
      <source>In Europe, Northern America, Australia, New Zealand and Japan they take {percent:g}%.</source>
      <translation>En Europe, en Amérique du Nord, en Australie, en Nouvelle-Zélande et au Japon, ils prennent {percent:g} %.</translation>
    </message>
    <message>
      <source>In a remainder, outside the given areas: {share:.1%} of adults.</source>
      <translation>En zone résiduelle, hors des zones fournies : {share:.1%} des adultes.</translation>
    </message>
    <message>
      <source>In each area, the urban share at each age stays as it was in the jump-off year. If the country is urbanising, give the urban share of a later year.</source>
      <translation>Dans chaque zone, la part urbaine à chaque âge reste celle de l’année de base. Si le pays s’urbanise, donnez la part urbaine d’une année ultérieure.</translation>
    </message>
    <message>
      <source>In each year. A negative amount is a loss.</source>
      <translation>Chaque année. Une valeur négative est une perte.</translation>
    </message>
    <message>
      <source>In every area</source>
      <translation>Dans chaque zone</translation>
    </message>
    <message>
      <source>In every area of level {level}</source>
      <translation>Dans chaque zone de niveau {level}</translation>
    </message>
    <message>
      <source>In some areas ({count}) the target is out of reach even with the full effort, which is what their results show: {names}.</source>
      <translation>Dans certaines zones ({count}), la cible est hors de portée même avec l’effort maximal, celui que montrent leurs résultats : {names}.</translation>
    </message>
    <message>
      <source>In some areas ({count}), the rate at ages 15-19 is over {points} points lower in {year} than at the jump-off, for at least one sex. Check any rule that sets the rate at age 15, or try the refined base, which has no falling trends. The areas: {names}.</source>
      <translation>Dans certaines zones ({count}), le taux des 15-19 ans est inférieur de plus de {points} points en {year} à celui de l’année de base, pour un sexe au moins. Vérifiez les règles qui fixent le taux à 15 ans, ou essayez la base affinée, qui n’a pas de tendance en baisse. Zones concernées : {names}.</translation>
    </message>
    <message>
      <source>In the Wittgenstein Centre's Data Explorer, choose Population Size by Education for your countries and the year 2020, by sex and age. Download it, and drop it on this window.</source>
      <translation>Dans l’explorateur de données du Centre Wittgenstein, choisissez « Population Size by Education » pour vos pays et l’année 2020, par sexe et âge. Téléchargez le fichier et déposez-le sur cette fenêtre.</translation>
    </message>
    <message>
      <source>In the five years from {year}, the population's young children change by {percent:.0f}% more than deaths explain, so the estimated births and total fertility are approximate. Import the UN's rates and use free mode before publishing them.</source>
      <translation>Dans les cinq ans qui suivent {year}, le nombre de jeunes enfants varie de {percent:.0f} % de plus que ne l’expliquent les décès ; les naissances et l’indice de fécondité estimés sont donc approximatifs. Importez les taux de l’ONU et utilisez le mode libre avant de les publier.</translation>
    </message>
    <message>
      <source>In the library: {sources} (countries: {count}; {years}).</source>
      <translation>Dans la bibliothèque : {sources} (pays : {count} ; {years}).</translation>
    </message>
    <message>
      <source>In the results</source>
      <translation>Dans les résultats</translation>
    </message>
    <message>
      <source>In the whole country, literacy among {group} is put at {after} in {year}, against {before} in {since}.</source>
      <translation>Dans l’ensemble du pays, le taux d’alphabétisation des {group} est estimé à {after} en {year}, contre {before} en {since}.</translation>
    </message>
    <message>
      <source>In the whole country, literacy among {group} is put at {after} in {year}.</source>
      <translation>Dans l’ensemble du pays, le taux d’alphabétisation des {group} est estimé à {after} en {year}.</translation>
    </message>
    <message>
      <source>In use</source>
      <translation>En service</translation>
    </message>
    <message>
      <source>In {count} of the scenarios: {text}</source>
      <translation>Dans {count} des scénarios : {text}</translation>
    </message>
    <message>
      <source>In {year}, mean schooling among adults aged 25 and over is estimated at {after}.</source>
      <translation>En {year}, la durée moyenne des études des adultes de 25 ans et plus est estimée à {after}.</translation>
    </message>
    <message>
      <source>In {year}, the rate is about the same for women and for men.</source>
      <translation>En {year}, le taux est à peu près le même chez les femmes et chez les hommes.</translation>
    </message>
    <message>
      <source>In {year}, the rate is {women} for women and {men} for men.</source>
      <translation>En {year}, le taux est de {women} chez les femmes et de {men} chez les hommes.</translation>
    </message>
    <message>
      <source>In {year}, the rate is {women} for women and {men} for men: the gap narrows from {before} to {after}.</source>
      <translation>En {year}, le taux est de {women} chez les femmes et de {men} chez les hommes : l’écart se resserre, passant de {before} à {after}.</translation>
    </message>
    <message>
      <source>In {year}, the rate is {women} for women and {men} for men: the gap widens from {before} to {after}.</source>
      <translation>En {year}, le taux est de {women} chez les femmes et de {men} chez les hommes : l’écart se creuse, passant de {before} à {after}.</translation>
    </message>
    <message>
      <source>Incomplete primary</source>
      <translation>Primaire incomplet</translation>
    </message>
    <message>
      <source>Indicator</source>
      <translation>Indicateur</translation>
    </message>
    <message>
      <source>Initial files</source>
      <translation>Fichiers initiaux</translation>
    </message>
    <message>
      <source>Initialize</source>
      <translation>Initialisation</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Données</translation>
    </message>
    <message>
      <source>Intercept</source>
      <translation>Constante</translation>
    </message>
    <message>
      <source>Interpolate</source>
      <translation>Interpoler</translation>
    </message>
    <message>
      <source>Interpolated between {before} and {after}</source>
      <translation>Interpolé entre {before} et {after}</translation>
    </message>
    <message>
      <source>Is it a sample, a part of the country, or another country or year?</source>
      <translation>S’agit-il d’un échantillon, d’une partie du pays, d’un autre pays ou d’une autre année ?</translation>
    </message>
    <message>
      <source>Is the population in thousands? It must be in persons.</source>
      <translation>La population est-elle en milliers ? Elle doit être en personnes.</translation>
    </message>
    <message>
      <source>Is the table in thousands? That would not change the results.</source>
      <translation>Le tableau est-il en milliers ? Cela ne changerait pas les résultats.</translation>
    </message>
    <message>
      <source>Isolated cells far from the rest were left out: {cells}.</source>
      <translation>Des cellules isolées, loin des autres, ont été ignorées : {cells}.</translation>
    </message>
    <message>
      <source>It has rates for one sex only.</source>
      <translation>Les taux ne sont donnés que pour un sexe.</translation>
    </message>
    <message>
      <source>It has replaced the earlier version.</source>
      <translation>La version précédente a été remplacée.</translation>
    </message>
    <message>
      <source>It has too few age groups for a table, so only the pooled base uses it.</source>
      <translation>Elle a trop peu de groupes d’âge pour former un tableau : seule la base combinée l’utilise.</translation>
    </message>
    <message>
      <source>It is UIS's projection of an earlier year, not an observation.</source>
      <translation>C’est une projection de l’ISU à partir d’une année antérieure, et non une observation.</translation>
    </message>
    <message>
      <source>It is divided by {assumptions}.</source>
      <translation>Elle est répartie selon {assumptions}.</translation>
    </message>
    <message>
      <source>It is marked as a UIS estimate, and may come from GALP.</source>
      <translation>La valeur est signalée comme une estimation de l’ISU et peut venir de GALP.</translation>
    </message>
    <message>
      <source>It is met without any further effort.</source>
      <translation>Elle est atteinte sans effort supplémentaire.</translation>
    </message>
    <message>
      <source>It is open in another program or read-only. Close it, or choose another name.</source>
      <translation>Il est ouvert dans un autre programme ou en lecture seule. Fermez-le ou choisissez un autre nom.</translation>
    </message>
    <message>
      <source>It is the number who are illiterate that is halved, from {number} in {since} to {number_after}. The rate of illiteracy would then go from {share} to {share_after}.</source>
      <translation>C’est le nombre d’analphabètes qui est réduit de moitié, de {number} en {since} à {number_after}. Le taux d’analphabétisme passerait alors de {share} à {share_after}.</translation>
    </message>
    <message>
      <source>It is the rate of illiteracy that is halved, from {share} in {since} to {share_after}. The number who are illiterate would then go from {number} to {number_after}.</source>
      <translation>C’est le taux d’analphabétisme qui est réduit de moitié, de {share} en {since} à {share_after}. Le nombre d’analphabètes passerait alors de {number} à {number_after}.</translation>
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
      <source>It names no country, and was used for {name}.</source>
      <translation>Le fichier n’indique aucun pays et a été utilisé pour : {name}.</translation>
    </message>
    <message>
      <source>It needs three of the groups 15-24, 25-64, 65+ and 15+, but has only these for both sexes: {groups}.</source>
      <translation>Il faut trois des groupes 15-24, 25-64, 65+ et 15+, mais seuls ceux-ci sont donnés pour les deux sexes : {groups}.</translation>
    </message>
    <message>
      <source>It stops before the old ages, so only the pooled base uses it.</source>
      <translation>Elle s’arrête avant les âges élevés : seule la base combinée l’utilise.</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Élément</translation>
    </message>
    <message>
      <source>Items of the file that are points, lines or empty were left out: {count:,.0f}.</source>
      <translation>Éléments du fichier ignorés, car ce sont des points, des lignes ou des éléments vides : {count:,.0f}.</translation>
    </message>
    <message>
      <source>Its folder does not exist. Choose another folder.</source>
      <translation>Son dossier n’existe pas. Choisissez un autre dossier.</translation>
    </message>
    <message>
      <source>Its rates are not known, so do not publish the country's.</source>
      <translation>Ses taux sont inconnus : ne publiez donc pas ceux du pays.</translation>
    </message>
    <message>
      <source>Its revision or reference date is not that of {other}. Use them separately.</source>
      <translation>Sa révision ou sa date de référence n’est pas celle de {other}. Utilisez-les séparément.</translation>
    </message>
    <message>
      <source>Its scenario</source>
      <translation>Son scénario</translation>
    </message>
    <message>
      <source>Join the first and the last rate.</source>
      <translation>Relie le premier taux au dernier.</translation>
    </message>
    <message>
      <source>Jump</source>
      <translation>Rupture</translation>
    </message>
    <message>
      <source>Jump-off</source>
      <translation>Base</translation>
    </message>
    <message>
      <source>Jump-off year</source>
      <translation>Année de base</translation>
    </message>
    <message>
      <source>Keep All Areas</source>
      <translation>Garder les zones</translation>
    </message>
    <message>
      <source>Keep Constant</source>
      <translation>Garder constant</translation>
    </message>
    <message>
      <source>Keep in the Library</source>
      <translation>Garder dans la bibliothèque</translation>
    </message>
    <message>
      <source>Keep the rules, and take back what is set on the tabs with a dot.</source>
      <translation>Garde les règles et efface les saisies des onglets marqués d’un point.</translation>
    </message>
    <message>
      <source>Keep them in the library.</source>
      <translation>Garde toutes les zones dans la bibliothèque.</translation>
    </message>
    <message>
      <source>Keeping the last value would be off by {error}.</source>
      <translation>Le maintien de la dernière valeur donnerait une erreur de {error}.</translation>
    </message>
    <message>
      <source>Key Figures</source>
      <translation>Chiffres clés</translation>
    </message>
    <message>
      <source>Key figures</source>
      <translation>Chiffres clés</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Type</translation>
    </message>
    <message>
      <source>Label</source>
      <translation>Libellé</translation>
    </message>
    <message>
      <source>Largest adjustment: {points}.</source>
      <translation>Calage maximal : {points}.</translation>
    </message>
    <message>
      <source>Last age</source>
      <translation>Dernier âge</translation>
    </message>
    <message>
      <source>Last value</source>
      <translation>Dernière valeur</translation>
    </message>
    <message>
      <source>Last year</source>
      <translation>Dernière année</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Plus tard</translation>
    </message>
    <message>
      <source>Later year</source>
      <translation>Année suivante</translation>
    </message>
    <message>
      <source>Later years were not used. {reasons}</source>
      <translation>Les années plus récentes n’ont pas été utilisées. {reasons}</translation>
    </message>
    <message>
      <source>Learners</source>
      <translation>Apprenants</translation>
    </message>
    <message>
      <source>Learners and Budget</source>
      <translation>Apprenants et budget</translation>
    </message>
    <message>
      <source>Learners and budget by year</source>
      <translation>Apprenants et budget par année</translation>
    </message>
    <message>
      <source>Learners are the people who become literate.</source>
      <translation>Les apprenants sont les personnes qui deviennent alphabètes.</translation>
    </message>
    <message>
      <source>Learners by year</source>
      <translation>Apprenants par année</translation>
    </message>
    <message>
      <source>Leave Out</source>
      <translation>Écarter</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Exclure</translation>
    </message>
    <message>
      <source>Leave out an observation</source>
      <translation>Écarter une observation</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Exclus</translation>
    </message>
    <message>
      <source>Left out, as not in the UN's list of countries: {names}.</source>
      <translation>Exclus, car absents de la liste des pays de l’ONU : {names}.</translation>
    </message>
    <message>
      <source>Left out, as not in the UN's list: {codes}.</source>
      <translation>Exclus, car absents de la liste de l’ONU : {codes}.</translation>
    </message>
    <message>
      <source>Left out, so that nobody is counted twice: ages {ages}.</source>
      <translation>Exclus pour éviter les doubles comptes : âges {ages}.</translation>
    </message>
    <message>
      <source>Left out: {reason}</source>
      <translation>Ignoré : {reason}</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <source>Level {level} ({count} areas)</source>
      <translation>Niveau {level} ({count} zones)</translation>
    </message>
    <message>
      <source>Levels</source>
      <translation>Niveaux</translation>
    </message>
    <message>
      <source>Levels of schooling</source>
      <translation>Niveaux de scolarité</translation>
    </message>
    <message>
      <source>Levels without a figure at ages {ages} hold nobody.</source>
      <translation>Les niveaux sans chiffre à {ages} ans ne comptent personne.</translation>
    </message>
    <message>
      <source>Lever</source>
      <translation>Levier</translation>
    </message>
    <message>
      <source>Library</source>
      <translation>Bibliothèque</translation>
    </message>
    <message>
      <source>Licence: {name} ({link}).</source>
      <translation>Licence : {name} ({link}).</translation>
    </message>
    <message>
      <source>Life Expectancy</source>
      <translation>Espérance de vie</translation>
    </message>
    <message>
      <source>Life expectancy at 15</source>
      <translation>Espérance de vie à 15 ans</translation>
    </message>
    <message>
      <source>Life expectancy at 15 (years)</source>
      <translation>Espérance de vie à 15 ans (ans)</translation>
    </message>
    <message>
      <source>Life expectancy at birth (years)</source>
      <translation>Espérance de vie à la naissance (ans)</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Clair</translation>
    </message>
    <message>
      <source>Literacy</source>
      <translation>Alphabétisation</translation>
    </message>
    <message>
      <source>Literacy among adults aged 15 and over is put at {rate} in {year} ({region}).</source>
      <translation>Le taux d’alphabétisation des adultes de 15 ans et plus est estimé à {rate} en {year} ({region}).</translation>
    </message>
    <message>
      <source>Literacy among {group} is estimated at {after} in {year}, against {before} in {since}.</source>
      <translation>Le taux d’alphabétisation des {group} est estimé à {after} en {year}, contre {before} en {since}.</translation>
    </message>
    <message>
      <source>Literacy among {group} is estimated at {after} in {year}.</source>
      <translation>Le taux d’alphabétisation des {group} est estimé à {after} en {year}.</translation>
    </message>
    <message>
      <source>Literacy among {group} is projected to be {after} in {year}, as in {since}.</source>
      <translation>Le taux d’alphabétisation des {group} devrait être de {after} en {year}, comme en {since}.</translation>
    </message>
    <message>
      <source>Literacy among {group} is projected to fall to {after} in {year}, from {before} in {since}.</source>
      <translation>Le taux d’alphabétisation des {group} devrait reculer à {after} en {year}, contre {before} en {since}.</translation>
    </message>
    <message>
      <source>Literacy among {group} is projected to rise to {after} in {year}, from {before} in {since}.</source>
      <translation>Le taux d’alphabétisation des {group} devrait atteindre {after} en {year}, contre {before} en {since}.</translation>
    </message>
    <message>
      <source>Literacy at age 15 (%)</source>
      <translation>Alphabétisation à 15 ans (%)</translation>
    </message>
    <message>
      <source>Literacy at age 15. Drag a point to change it.</source>
      <translation>Alphabétisation à 15 ans. Faites glisser un point.</translation>
    </message>
    <message>
      <source>Literacy in {year}, with projections to {last}</source>
      <translation>L’alphabétisation en {year}, avec des projections jusqu’en {last}</translation>
    </message>
    <message>
      <source>Literacy rate</source>
      <translation>Taux d’alphabétisation</translation>
    </message>
    <message>
      <source>Literacy rate (%)</source>
      <translation>Taux d’alphabétisation (%)</translation>
    </message>
    <message>
      <source>Literacy rate (%): {sex}, {ages}</source>
      <translation>Taux d’alphabétisation (%) : {sex}, {ages}</translation>
    </message>
    <message>
      <source>Literacy rate at age 15 (%): {scenario}</source>
      <translation>Taux d’alphabétisation à 15 ans (%) : {scenario}</translation>
    </message>
    <message>
      <source>Literacy rate in {year} (%)</source>
      <translation>Taux d’alphabétisation en {year} (%)</translation>
    </message>
    <message>
      <source>Literacy rate, ages {ages}</source>
      <translation>Taux d’alphabétisation, {ages}</translation>
    </message>
    <message>
      <source>Literacy rate, ages {ages}, with 80% intervals</source>
      <translation>Taux d’alphabétisation, {ages}, intervalles à 80 %</translation>
    </message>
    <message>
      <source>Literacy rate, {ages} (%)</source>
      <translation>Taux d’alphabétisation, {ages} (%)</translation>
    </message>
    <message>
      <source>Literacy rates by age (%): {sex}</source>
      <translation>Taux d’alphabétisation par âge (%) : {sex}</translation>
    </message>
    <message>
      <source>Literacy table</source>
      <translation>Tableau d’alphabétisation</translation>
    </message>
    <message>
      <source>Literacy, {ages}</source>
      <translation>Alphabétisation, {ages}</translation>
    </message>
    <message>
      <source>Literate</source>
      <translation>Alphabètes</translation>
    </message>
    <message>
      <source>Literate (%)</source>
      <translation>Alphabètes (%)</translation>
    </message>
    <message>
      <source>Literate (persons)</source>
      <translation>Alphabètes (effectif)</translation>
    </message>
    <message>
      <source>Literate by age, {year}</source>
      <translation>Alphabètes par âge, {year}</translation>
    </message>
    <message>
      <source>Literate in {year} (%)</source>
      <translation>Alphabètes en {year} (%)</translation>
    </message>
    <message>
      <source>Literate: {rate:.1f}%</source>
      <translation>Alphabètes : {rate:.1f} %</translation>
    </message>
    <message>
      <source>Literate: {sex}</source>
      <translation>Alphabètes : {sex}</translation>
    </message>
    <message>
      <source>Load a scenario</source>
      <translation>Charger un scénario</translation>
    </message>
    <message>
      <source>Load…</source>
      <translation>Charger…</translation>
    </message>
    <message>
      <source>Logit</source>
      <translation>Logit</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Borne inf.</translation>
    </message>
    <message>
      <source>Lower secondary</source>
      <translation>Secondaire 1er cycle</translation>
    </message>
    <message>
      <source>Lowest adult literacy rate in {year}: {rate} ({lowest}). Largest number who are illiterate: {count} ({most}).</source>
      <translation>Plus faible taux d’alphabétisation des adultes en {year} : {rate} ({lowest}). Plus grand nombre d’analphabètes : {count} ({most}).</translation>
    </message>
    <message>
      <source>Lowest rate at 15 (%)</source>
      <translation>Taux minimal à 15 ans (%)</translation>
    </message>
    <message>
      <source>Lowest rate, {year}</source>
      <translation>Taux le plus bas, {year}</translation>
    </message>
    <message>
      <source>Making the preview…</source>
      <translation>Préparation de l’aperçu…</translation>
    </message>
    <message>
      <source>Male</source>
      <translation>Hommes</translation>
    </message>
    <message>
      <source>Male − female (points)</source>
      <translation>Hommes − femmes (points)</translation>
    </message>
    <message>
      <source>Males and females need the same age groups.</source>
      <translation>Les hommes et les femmes doivent avoir les mêmes groupes d’âge.</translation>
    </message>
    <message>
      <source>Many answers are blank. If the questionnaire skipped some people because of their schooling, the table is wrong until you say how they count.</source>
      <translation>Beaucoup de réponses sont vides. Si le questionnaire a sauté la question pour certaines personnes en raison de leur scolarité, le tableau est faux tant que vous n’indiquez pas comment les compter.</translation>
    </message>
    <message>
      <source>Many places</source>
      <translation>Plusieurs territoires</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Carte</translation>
    </message>
    <message>
      <source>Match by</source>
      <translation>Associer par</translation>
    </message>
    <message>
      <source>Matched mode keeps the UN's population, so the scenario's own national rates, its rules for births, deaths and migration, and the table's own counts are not used. Choose free mode to use them.</source>
      <translation>Le mode calé garde la population de l’ONU : les taux nationaux du scénario, ses règles de fécondité, de mortalité et de migration, ainsi que les effectifs du tableau, ne sont donc pas utilisés. Choisissez le mode libre pour les utiliser.</translation>
    </message>
    <message>
      <source>Matched to the UN</source>
      <translation>Calé sur l’ONU</translation>
    </message>
    <message>
      <source>Mean absolute error (points)</source>
      <translation>Erreur absolue moyenne (points)</translation>
    </message>
    <message>
      <source>Mean absolute error by place (points)</source>
      <translation>Erreur absolue moyenne par territoire (points)</translation>
    </message>
    <message>
      <source>Mean years</source>
      <translation>Durée moyenne</translation>
    </message>
    <message>
      <source>Mean years of schooling</source>
      <translation>Durée moyenne des études</translation>
    </message>
    <message>
      <source>Mean years of schooling are based on these years: {values}.</source>
      <translation>La durée moyenne des études repose sur ces nombres d’années : {values}.</translation>
    </message>
    <message>
      <source>Mean years of schooling, {ages}</source>
      <translation>Durée moyenne des études, {ages}</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Mesure</translation>
    </message>
    <message>
      <source>Median age</source>
      <translation>Âge médian</translation>
    </message>
    <message>
      <source>Melanesia</source>
      <translation>Mélanésie</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>Micronesia</source>
      <translation>Micronésie</translation>
    </message>
    <message>
      <source>Middle Africa</source>
      <translation>Afrique centrale</translation>
    </message>
    <message>
      <source>Middle of the period</source>
      <translation>Milieu de la période</translation>
    </message>
    <message>
      <source>Migrants given without an age are taken to be {ages}.</source>
      <translation>Les migrants donnés sans âge sont supposés avoir {ages} ans.</translation>
    </message>
    <message>
      <source>Migration</source>
      <translation>Migration</translation>
    </message>
    <message>
      <source>Migration is the change in the UN's cohorts that births and deaths leave.</source>
      <translation>La migration est la variation des cohortes de l’ONU que n’expliquent ni les naissances ni les décès.</translation>
    </message>
    <message>
      <source>Milestone (%)</source>
      <translation>Jalon (%)</translation>
    </message>
    <message>
      <source>Milestones</source>
      <translation>Jalons</translation>
    </message>
    <message>
      <source>Milestones are not used under "{rule}".</source>
      <translation>Les jalons ne sont pas utilisés avec « {rule} ».</translation>
    </message>
    <message>
      <source>Milestones are not used with constant enrolment numbers.</source>
      <translation>Les jalons ne sont pas utilisés à effectifs scolarisés constants.</translation>
    </message>
    <message>
      <source>Milestones for {years} fall before the first projected year, {first}, and are met in that year.</source>
      <translation>Les jalons de {years} précèdent la première année projetée, {first}, et sont atteints cette année-là.</translation>
    </message>
    <message>
      <source>Millions</source>
      <translation>Millions</translation>
    </message>
    <message>
      <source>Mixed</source>
      <translation>Mixte</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>Mode</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modèle</translation>
    </message>
    <message>
      <source>Modern</source>
      <translation>Moderne</translation>
    </message>
    <message>
      <source>Momentum is what happens anyway, as younger cohorts replace older ones.</source>
      <translation>L’inertie est ce qui se produit de toute façon, à mesure que les jeunes cohortes remplacent les anciennes.</translation>
    </message>
    <message>
      <source>More developed regions</source>
      <translation>Régions plus développées</translation>
    </message>
    <message>
      <source>More people were to leave than there are at some ages: {count:,.0f} could not.</source>
      <translation>À certains âges, les départs prévus dépassaient l’effectif : {count:,.0f} n’ont pas pu avoir lieu.</translation>
    </message>
    <message>
      <source>Mortality</source>
      <translation>Mortalité</translation>
    </message>
    <message>
      <source>Most illiterate adults, {year}</source>
      <translation>Le plus d’adultes analphabètes, {year}</translation>
    </message>
    <message>
      <source>Move Down</source>
      <translation>Descendre</translation>
    </message>
    <message>
      <source>Move Up</source>
      <translation>Monter</translation>
    </message>
    <message>
      <source>Move a scenario</source>
      <translation>Déplacer un scénario</translation>
    </message>
    <message>
      <source>Move to Top</source>
      <translation>Mettre en tête</translation>
    </message>
    <message>
      <source>Moving makes nobody literate, so it leaves the nation's rate as it is. The gaps between places stay as they were projected. So those who move to a more literate place are taken to be more literate than the people they leave, and less than those they join.</source>
      <translation>Migrer n’alphabétise personne : le taux national reste donc inchangé. Les écarts entre territoires restent ceux de la projection. Ceux qui rejoignent un territoire plus alphabétisé sont donc supposés plus alphabétisés que la population qu’ils quittent, et moins que celle qu’ils rejoignent.</translation>
    </message>
    <message>
      <source>Multi-state cohort-component projection in steps of five years</source>
      <translation>Projection multi-états par la méthode des composantes, par pas de cinq ans</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Name each of the table's levels once, from the lowest. They are: {levels}.</source>
      <translation>Citez une fois chaque niveau du tableau, à partir du plus bas. Les voici : {levels}.</translation>
    </message>
    <message>
      <source>Name the source, such as the census or the survey.</source>
      <translation>Indiquez la source, par exemple le recensement ou l’enquête.</translation>
    </message>
    <message>
      <source>Narrower age groups were summed into five-year groups.</source>
      <translation>Les groupes d’âge plus fins ont été réunis en groupes quinquennaux.</translation>
    </message>
    <message>
      <source>National target</source>
      <translation>Cible nationale</translation>
    </message>
    <message>
      <source>National target, high</source>
      <translation>Cible nationale haute</translation>
    </message>
    <message>
      <source>National target, low</source>
      <translation>Cible nationale basse</translation>
    </message>
    <message>
      <source>National trend</source>
      <translation>Tendance nationale</translation>
    </message>
    <message>
      <source>Natural Earth: boundaries of countries. Adapted. In the public domain.</source>
      <translation>Natural Earth : frontières des pays. Données adaptées. Domaine public.</translation>
    </message>
    <message>
      <source>Net migrants</source>
      <translation>Solde migratoire</translation>
    </message>
    <message>
      <source>Net migrants a year</source>
      <translation>Solde migratoire annuel</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Nouveau</translation>
    </message>
    <message>
      <source>New cohorts reach age 15 as literate as those of the jump-off year.</source>
      <translation>Les nouvelles cohortes atteignent 15 ans aussi alphabétisées que celle de l’année de base.</translation>
    </message>
    <message>
      <source>New: {years}.</source>
      <translation>Nouvelles : {years}.</translation>
    </message>
    <message>
      <source>No age effect</source>
      <translation>Pas d’effet d’âge</translation>
    </message>
    <message>
      <source>No age group could be read in this row, so it was left out.</source>
      <translation>Aucun groupe d’âge n’a pu être lu dans cette ligne : elle a été ignorée.</translation>
    </message>
    <message>
      <source>No age groups were found. A table of literacy by age is needed, with labels such as 15-19, 20-24 and 65+. National totals, such as the World Bank's, are not enough. Figures by age are in the statistical office's census tables, in UNdata (table 31 of the Demographic Yearbook) and in UIS's bulk download SDG.zip.</source>
      <translation>Aucun groupe d’âge n’a été trouvé. Il faut un tableau de l’alphabétisation par âge, avec des libellés tels que 15-19, 20-24 et 65+. Les totaux nationaux, comme ceux de la Banque mondiale, ne suffisent pas. Les chiffres par âge se trouvent dans les tableaux de recensement de l’institut de statistique, dans UNdata (tableau 31 de l’Annuaire démographique) et dans le fichier SDG.zip de l’ISU.</translation>
    </message>
    <message>
      <source>No area is called "{name}". Nearest: {names}.</source>
      <translation>Aucune zone ne s’appelle « {name} ». Noms les plus proches : {names}.</translation>
    </message>
    <message>
      <source>No base beat keeping the last value, off by {error}.</source>
      <translation>Aucune base ne fait mieux que le maintien de la dernière valeur, dont l’erreur est de {error}.</translation>
    </message>
    <message>
      <source>No browser opened. The page is {page}</source>
      <translation>Aucun navigateur ne s’est ouvert. La page est {page}</translation>
    </message>
    <message>
      <source>No campaign for ages {ages} ({sex}) from {first} to {last} could meet the target, even if it taught everyone.</source>
      <translation>Aucune campagne auprès des {ages} ans ({sex}) de {first} à {last} ne permettrait d’atteindre la cible, même en alphabétisant tout le monde.</translation>
    </message>
    <message>
      <source>No cluster is given, so the standard errors treat each person as drawn alone. For a household survey they are too small.</source>
      <translation>Aucune grappe n’est indiquée : les erreurs types traitent donc chaque personne comme tirée isolément. Pour une enquête auprès des ménages, elles sont trop faibles.</translation>
    </message>
    <message>
      <source>No cohort effect</source>
      <translation>Pas d’effet de cohorte</translation>
    </message>
    <message>
      <source>No comparison is left. Widen the choice of years, level or sex.</source>
      <translation>Il ne reste aucune comparaison. Élargissez le choix des années, du niveau ou du sexe.</translation>
    </message>
    <message>
      <source>No country is called "{text}". Give its name, ISO3 code or M49 code.</source>
      <translation>Aucun pays ne s’appelle « {text} ». Indiquez son nom, son code ISO3 ou son code M49.</translation>
    </message>
    <message>
      <source>No country is called "{text}". Nearest names: {names}.</source>
      <translation>Aucun pays ne s’appelle « {text} ». Noms les plus proches : {names}.</translation>
    </message>
    <message>
      <source>No country is open.</source>
      <translation>Aucun pays n’est ouvert.</translation>
    </message>
    <message>
      <source>No data</source>
      <translation>Sans données</translation>
    </message>
    <message>
      <source>No data can tell a steady trend over time from steady trends by age and cohort. Here the period effects are given none. Read the bends, not the slopes.</source>
      <translation>Aucune donnée ne permet de distinguer une tendance régulière dans le temps de tendances régulières par âge et par cohorte. Ici, les effets de période n’en reçoivent aucune. Lisez les inflexions, non les pentes.</translation>
    </message>
    <message>
      <source>No data yet</source>
      <translation>Sans données</translation>
    </message>
    <message>
      <source>No education</source>
      <translation>Sans instruction</translation>
    </message>
    <message>
      <source>No effect in these years.</source>
      <translation>Aucun effet sur ces années.</translation>
    </message>
    <message>
      <source>No effort</source>
      <translation>Sans effort</translation>
    </message>
    <message>
      <source>No figure has changed.</source>
      <translation>Aucun chiffre n’a changé.</translation>
    </message>
    <message>
      <source>No figures by age are labelled literate or illiterate. If the table's categories are not listed here, set the roles of their rows or columns in the import preview.</source>
      <translation>Aucun chiffre par âge n’est libellé alphabètes ou analphabètes. Si les catégories du tableau ne figurent pas ici, indiquez le rôle de leurs lignes ou colonnes dans l’aperçu d’importation.</translation>
    </message>
    <message>
      <source>No figures by age are labelled literate or illiterate. In the import preview, set the roles of their rows or columns.</source>
      <translation>Aucun chiffre par âge n’est libellé alphabètes ou analphabètes. Dans l’aperçu d’importation, indiquez le rôle de leurs lignes ou colonnes.</translation>
    </message>
    <message>
      <source>No illiteracy rate is above 1. Are they percentages or proportions? In the import preview, set the role of these figures.</source>
      <translation>Aucun taux d’analphabétisme ne dépasse 1. S’agit-il de pourcentages ou de proportions ? Dans l’aperçu d’importation, indiquez le rôle de ces chiffres.</translation>
    </message>
    <message>
      <source>No literacy table was recognised here. Choose another sheet, or select rows or columns and say what they hold.</source>
      <translation>Aucun tableau d’alphabétisation n’a été reconnu ici. Choisissez une autre feuille, ou sélectionnez des lignes ou des colonnes et indiquez leur contenu.</translation>
    </message>
    <message>
      <source>No longer there: {years}.</source>
      <translation>Disparues : {years}.</translation>
    </message>
    <message>
      <source>No migration</source>
      <translation>Aucune migration</translation>
    </message>
    <message>
      <source>No observation has enough age groups for a table, so the table of {year} holds the pooled base's rates.</source>
      <translation>Aucune observation n’a assez de groupes d’âge pour former un tableau : celui de {year} contient donc les taux de la base combinée.</translation>
    </message>
    <message>
      <source>No observation of {place} has enough age groups for a table. Use the pooled base: --scenario pooled. {reasons}</source>
      <translation>{place} : aucune observation n’a assez de groupes d’âge pour former un tableau. Utilisez la base combinée : --scenario pooled. {reasons}</translation>
    </message>
    <message>
      <source>No observation reaches the old ages. People born before {year} have no rates, and nor has any group that includes them, such as 15+. Add an observation of all ages, and use the pooled base.</source>
      <translation>Aucune observation ne couvre les âges élevés. Les personnes nées avant {year} n’ont pas de taux, pas plus que les groupes qui les comprennent, comme les 15 ans et plus. Ajoutez une observation de tous les âges et utilisez la base combinée.</translation>
    </message>
    <message>
      <source>No one table in the file matches "{wanted}". It holds: {held}.</source>
      <translation>« {wanted} » ne désigne pas un tableau unique du fichier. Il contient : {held}.</translation>
    </message>
    <message>
      <source>No period effect</source>
      <translation>Pas d’effet de période</translation>
    </message>
    <message>
      <source>No place was found.</source>
      <translation>Aucun territoire n’a été trouvé.</translation>
    </message>
    <message>
      <source>No population is called "{name}". There are: {known}.</source>
      <translation>Aucune population ne s’appelle « {name} ». Il y a : {known}.</translation>
    </message>
    <message>
      <source>No population table was found. Use a UN file of population by age and sex, or a CSV file or workbook with the columns iso3, year, age, male, female.</source>
      <translation>Aucun tableau de population n’a été trouvé. Utilisez un fichier de l’ONU par âge et sexe, ou un fichier CSV ou un classeur avec les colonnes iso3, year, age, male, female.</translation>
    </message>
    <message>
      <source>No recovery copy can be kept, so save often. {reason}</source>
      <translation>Aucune copie de secours ne peut être conservée : enregistrez souvent. {reason}</translation>
    </message>
    <message>
      <source>No region is called "{name}". Nearest: {names}.</source>
      <translation>Aucune région ne s’appelle « {name} ». Noms les plus proches : {names}.</translation>
    </message>
    <message>
      <source>No results for {year}</source>
      <translation>Aucun résultat pour {year}</translation>
    </message>
    <message>
      <source>No row has a country, a year and a method such as "Literacy test" or "Self-reported".</source>
      <translation>Aucune ligne n’a un pays, une année et une méthode telle que « Literacy test » ou « Self-reported ».</translation>
    </message>
    <message>
      <source>No table by level of education was found. It needs a header such as: country, year, sex, age_group, level, population. Nor could it be read as a literacy table: {fault}</source>
      <translation>Aucun tableau par niveau d’instruction n’a été trouvé. Il faut un en-tête tel que : country, year, sex, age_group, level, population. Le fichier n’a pas non plus pu être lu comme un tableau d’alphabétisation : {fault}</translation>
    </message>
    <message>
      <source>No table of rates was found. It needs a header such as: year, sex, age_group, level, value. Leave out the columns that do not apply.</source>
      <translation>Aucun tableau de taux n’a été trouvé. Il faut un en-tête tel que : year, sex, age_group, level, value. Omettez les colonnes sans objet.</translation>
    </message>
    <message>
      <source>No table of {place} in another year was found. If a file needs your help to be read, add it in step 1.</source>
      <translation>Aucun tableau d’une autre année n’a été trouvé pour : {place}. Si la lecture d’un fichier demande votre aide, ajoutez-le à l’étape 1.</translation>
    </message>
    <message>
      <source>No tables of areas were found. A study of areas needs provinces or districts, or urban and rural tables.</source>
      <translation>Aucun tableau par zone n’a été trouvé. Une étude par zone exige des provinces ou des districts, ou des tableaux urbains et ruraux.</translation>
    </message>
    <message>
      <source>No target</source>
      <translation>Aucune cible</translation>
    </message>
    <message>
      <source>No weight is used. That is right only for a census, or for a sample in which everyone had the same chance.</source>
      <translation>Aucune pondération n’est utilisée. Cela ne convient qu’à un recensement ou à un échantillon à probabilités égales.</translation>
    </message>
    <message>
      <source>Nobody enrols in the lowest level. Remove this figure.</source>
      <translation>Personne ne s’inscrit au niveau le plus bas. Supprimez ce chiffre.</translation>
    </message>
    <message>
      <source>Nobody enters or leaves the country.</source>
      <translation>Personne n’entre dans le pays ni n’en sort.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Aucun</translation>
    </message>
    <message>
      <source>None beyond the base's own. Add a gain for a literacy campaign.</source>
      <translation>Aucun, hormis ceux de la base. Ajoutez un gain pour une campagne d’alphabétisation.</translation>
    </message>
    <message>
      <source>None of these is a country: {names}. For an area within a country, give the country's code or remove the column.</source>
      <translation>Aucun de ces noms n’est un pays : {names}. Pour une zone infranationale, indiquez le code du pays ou supprimez la colonne.</translation>
    </message>
    <message>
      <source>None yet</source>
      <translation>Aucun pour l’instant</translation>
    </message>
    <message>
      <source>None: each cohort keeps its rate for life. Add a gain for a literacy campaign.</source>
      <translation>Aucun : chaque cohorte garde son taux à vie. Ajoutez un gain pour une campagne d’alphabétisation.</translation>
    </message>
    <message>
      <source>Nor can the target be met in a later year, up to {year}.</source>
      <translation>La cible ne peut pas non plus être atteinte plus tard, jusqu’en {year}.</translation>
    </message>
    <message>
      <source>Northern Africa</source>
      <translation>Afrique du Nord</translation>
    </message>
    <message>
      <source>Northern America</source>
      <translation>Amérique du Nord</translation>
    </message>
    <message>
      <source>Northern Europe</source>
      <translation>Europe du Nord</translation>
    </message>
    <message>
      <source>Not Now</source>
      <translation>Plus tard</translation>
    </message>
    <message>
      <source>Not by {year}</source>
      <translation>Pas d’ici à {year}</translation>
    </message>
    <message>
      <source>Not countries, and left out: {names}.</source>
      <translation>Ignorés, car ce ne sont pas des pays : {names}.</translation>
    </message>
    <message>
      <source>Not in use: the open table is from {file}</source>
      <translation>Non utilisé : le tableau ouvert vient de {file}</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Inconnu</translation>
    </message>
    <message>
      <source>Not observed</source>
      <translation>Non observé</translation>
    </message>
    <message>
      <source>Not on the map</source>
      <translation>Absent de la carte</translation>
    </message>
    <message>
      <source>Not rejected</source>
      <translation>Non rejetée</translation>
    </message>
    <message>
      <source>Not saved: the project is too large. Keep fewer countries in one project.</source>
      <translation>Non enregistré : le projet est trop volumineux. Gardez moins de pays dans un même projet.</translation>
    </message>
    <message>
      <source>Not specified</source>
      <translation>Non spécifié</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Non déclaré</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Non utilisée</translation>
    </message>
    <message>
      <source>Not used in the mode "{mode}".</source>
      <translation>Non utilisé en mode « {mode} ».</translation>
    </message>
    <message>
      <source>Not used: {place}. {reason}</source>
      <translation>Non utilisé : {place}. {reason}</translation>
    </message>
    <message>
      <source>Note: Ages 10-14 may stay empty. The last group must be open, from 50+ to 100+: change, add or clear rows as needed.</source>
      <translation>Note : les âges 10-14 peuvent rester vides. Le dernier groupe doit être ouvert, de 50+ à 100+ : modifiez, ajoutez ou videz des lignes au besoin.</translation>
    </message>
    <message>
      <source>Note: Ages below 15 may stay empty. The last group must be open, from 50+ to 100+. Rename, add or delete the columns of levels as needed, from the lowest.</source>
      <translation>Note : les âges avant 15 ans peuvent rester vides. Le dernier groupe doit être ouvert, de 50+ à 100+. Au besoin, renommez, ajoutez ou supprimez des colonnes de niveaux, à partir du plus bas.</translation>
    </message>
    <message>
      <source>Note: Fill in males and females, or else both sexes. Leave Area empty for the whole country.</source>
      <translation>Note : remplissez les hommes et les femmes ou, à défaut, les deux sexes. Laissez Zone vide pour le pays entier.</translation>
    </message>
    <message>
      <source>Note: Give persons by the highest level that they have reached, with 0 for nobody.</source>
      <translation>Note : donnez les personnes selon le plus haut niveau atteint, avec 0 pour un effectif nul.</translation>
    </message>
    <message>
      <source>Note: Give persons. Any two of total, literate and illiterate are enough.</source>
      <translation>Note : donnez des effectifs. Deux colonnes parmi le total, les alphabètes et les analphabètes suffisent.</translation>
    </message>
    <message>
      <source>Nothing can be said of this target, because some of the people aged {ages} in {year} were never observed. Choose younger ages, such as 15-24. Or add an observation of all ages, and use the pooled base.</source>
      <translation>On ne peut rien dire de cette cible, car une partie des personnes de {ages} ans en {year} n’a jamais été observée. Choisissez des âges plus jeunes, comme 15-24 ans, ou ajoutez une observation de tous les âges et utilisez la base combinée.</translation>
    </message>
    <message>
      <source>Nothing could be projected.</source>
      <translation>Rien n’a pu être projeté.</translation>
    </message>
    <message>
      <source>Nothing could be projected. Check the files, countries and year.</source>
      <translation>Rien n’a pu être projeté. Vérifiez les fichiers, les pays et l’année.</translation>
    </message>
    <message>
      <source>Nothing had to be corrected or assumed.</source>
      <translation>Aucune correction ni hypothèse n’a été nécessaire.</translation>
    </message>
    <message>
      <source>Nothing is known of literacy in the remainder, which takes the rates of the given areas. Do not publish its rates or the country's. Add the national table to get them.</source>
      <translation>L’alphabétisation de la zone résiduelle est inconnue : elle prend les taux des zones fournies. Ne publiez ni ses taux ni ceux du pays. Pour les obtenir, ajoutez le tableau national.</translation>
    </message>
    <message>
      <source>Nothing says which sex this table is for. Add a column "sex", or put "male" or "female" in the name of the file.</source>
      <translation>Rien n’indique sur quel sexe porte ce tableau. Ajoutez une colonne « sex », ou mettez « male » ou « female » dans le nom du fichier.</translation>
    </message>
    <message>
      <source>Nothing to read</source>
      <translation>Rien à lire</translation>
    </message>
    <message>
      <source>Nothing was corrected or assumed.</source>
      <translation>Aucune correction ni hypothèse.</translation>
    </message>
    <message>
      <source>Nothing was observed in {year}: its figures are estimates. The observed years are: {years}.</source>
      <translation>Rien n’a été observé en {year} : ses chiffres sont des estimations. Années observées : {years}.</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <source>Notice: {text}</source>
      <translation>Remarque : {text}</translation>
    </message>
    <message>
      <source>Notices</source>
      <translation>Remarques</translation>
    </message>
    <message>
      <source>Notices ({count})…</source>
      <translation>Remarques ({count})…</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Actuel</translation>
    </message>
    <message>
      <source>Number of illiterate people halved by {year} ({sex}, {ages})</source>
      <translation>Nombre d’analphabètes réduit de moitié d’ici à {year} ({sex}, {ages})</translation>
    </message>
    <message>
      <source>Number of illiterates</source>
      <translation>Nombre d’analphabètes</translation>
    </message>
    <message>
      <source>Numbers were imported from: {files}.</source>
      <translation>Des valeurs ont été importées depuis : {files}.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Observations</translation>
    </message>
    <message>
      <source>Observations: {sex}</source>
      <translation>Observations : {sex}</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Observé</translation>
    </message>
    <message>
      <source>Of the files in it, this was read: {names}.</source>
      <translation>Parmi les fichiers de l’archive, a été lu : {names}.</translation>
    </message>
    <message>
      <source>Of the {checked:,.0f} printed totals, {count:,.0f} more disagree: {cells}.</source>
      <translation>Autres discordances parmi les {checked:,.0f} totaux du fichier : {count:,.0f} ({cells}).</translation>
    </message>
    <message>
      <source>Of those enrolled, {rate:.4g}% are taken to do so.</source>
      <translation>On suppose que {rate:.4g} % des inscrits y parviennent.</translation>
    </message>
    <message>
      <source>Of those who enrol, how many become literate.</source>
      <translation>Parmi les inscrits, part de ceux qui deviennent alphabètes.</translation>
    </message>
    <message>
      <source>Of those who have the level below, the share that reaches this one within the period. Ages are at its end. Cells that you have set are shaded.</source>
      <translation>Parmi ceux qui ont le niveau inférieur, part qui atteint celui-ci pendant la période. Âges en fin de période. Vos saisies sont colorées.</translation>
    </message>
    <message>
      <source>Off the published rate</source>
      <translation>Écart au taux publié</translation>
    </message>
    <message>
      <source>Old ages not observed</source>
      <translation>Âges élevés non observés</translation>
    </message>
    <message>
      <source>Old data</source>
      <translation>Données anciennes</translation>
    </message>
    <message>
      <source>Old name = New name; Old name = New name</source>
      <translation>Ancien nom = Nouveau nom; Ancien nom = Nouveau nom</translation>
    </message>
    <message>
      <source>On top of</source>
      <translation>En plus de</translation>
    </message>
    <message>
      <source>One Area</source>
      <translation>Une zone</translation>
    </message>
    <message>
      <source>Only flagged</source>
      <translation>Avec alerte seulement</translation>
    </message>
    <message>
      <source>Only its rates are kept with an open table, for the pooled base.</source>
      <translation>Seuls ses taux sont conservés avec un tableau ouvert, pour la base combinée.</translation>
    </message>
    <message>
      <source>Only one country has data, so these regions have no results: {names}. To get them all the same, name them with --region.</source>
      <translation>Un seul pays a des données ; ces régions n’ont donc pas de résultats : {names}. Pour les obtenir malgré tout, nommez-les avec --region.</translation>
    </message>
    <message>
      <source>Only the observed rates were read. The estimates beside them were left out.</source>
      <translation>Seuls les taux observés ont été lus. Les estimations voisines ont été ignorées.</translation>
    </message>
    <message>
      <source>Only the sheets Learners and Results include this effort.</source>
      <translation>Seules les feuilles Apprenants et Results tiennent compte de cet effort.</translation>
    </message>
    <message>
      <source>Only until</source>
      <translation>Seulement jusqu’en</translation>
    </message>
    <message>
      <source>Only {first} to {last} can be set. Values left out: {count}.</source>
      <translation>Seules les années {first} à {last} sont modifiables. Valeurs ignorées : {count}.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Ouvrir</translation>
    </message>
    <message>
      <source>Open Files…</source>
      <translation>Ouvrir des fichiers…</translation>
    </message>
    <message>
      <source>Open Its Folder</source>
      <translation>Ouvrir son dossier</translation>
    </message>
    <message>
      <source>Open a Survey</source>
      <translation>Ouvrir une enquête</translation>
    </message>
    <message>
      <source>Open a Survey…</source>
      <translation>Ouvrir une enquête…</translation>
    </message>
    <message>
      <source>Open a project</source>
      <translation>Ouvrir un projet</translation>
    </message>
    <message>
      <source>Open from the batch</source>
      <translation>Ouvrir depuis le lot</translation>
    </message>
    <message>
      <source>Open the Download Page</source>
      <translation>Ouvrir la page de téléchargement</translation>
    </message>
    <message>
      <source>Open the File</source>
      <translation>Ouvrir le fichier</translation>
    </message>
    <message>
      <source>Open the Library's Areas</source>
      <translation>Zones de la bibliothèque</translation>
    </message>
    <message>
      <source>Open the areas</source>
      <translation>Ouvrir les zones</translation>
    </message>
    <message>
      <source>Open the areas' tables first, and then their boundaries.</source>
      <translation>Ouvrez d’abord les tableaux des zones, puis leurs contours.</translation>
    </message>
    <message>
      <source>Opening the survey…</source>
      <translation>Ouverture de l’enquête…</translation>
    </message>
    <message>
      <source>Optional. Where these are empty, the table's neighbouring cohorts tell how many reach each level. The ratio is of all children of that age.</source>
      <translation>Facultatif. À défaut, les cohortes voisines du tableau indiquent combien atteignent chaque niveau. Le taux porte sur tous les enfants de cet âge.</translation>
    </message>
    <message>
      <source>Optional: the name of the census or survey</source>
      <translation>Facultatif : nom du recensement ou de l’enquête</translation>
    </message>
    <message>
      <source>Order of Levels</source>
      <translation>Ordre des niveaux</translation>
    </message>
    <message>
      <source>Other variants were left out: {names}.</source>
      <translation>Les autres variantes ont été ignorées : {names}.</translation>
    </message>
    <message>
      <source>Out of reach</source>
      <translation>Hors de portée</translation>
    </message>
    <message>
      <source>Over Time</source>
      <translation>Évolution</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Vue d’ensemble</translation>
    </message>
    <message>
      <source>Own Groupings…</source>
      <translation>Mes regroupements…</translation>
    </message>
    <message>
      <source>Own scenario</source>
      <translation>Scénario propre</translation>
    </message>
    <message>
      <source>PDF Brief</source>
      <translation>Fiche PDF</translation>
    </message>
    <message>
      <source>PDF with the figures</source>
      <translation>PDF avec les chiffres</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation>Image PNG</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>Associer</translation>
    </message>
    <message>
      <source>Pair Places</source>
      <translation>Associer les territoires</translation>
    </message>
    <message>
      <source>Pair Places ({count} left)</source>
      <translation>Associer (reste : {count})</translation>
    </message>
    <message>
      <source>Pair places</source>
      <translation>Associer des territoires</translation>
    </message>
    <message>
      <source>Parity
index</source>
      <translation>Indice
de parité</translation>
    </message>
    <message>
      <source>Parity index</source>
      <translation>Indice de parité</translation>
    </message>
    <message>
      <source>Parity, {ages}</source>
      <translation>Parité, {ages}</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Coller</translation>
    </message>
    <message>
      <source>Paste a Table</source>
      <translation>Coller un tableau</translation>
    </message>
    <message>
      <source>Pasted table</source>
      <translation>Tableau collé</translation>
    </message>
    <message>
      <source>People not asked</source>
      <translation>Non interrogés</translation>
    </message>
    <message>
      <source>People of another or unknown sex are left out of the figures by sex.</source>
      <translation>Les personnes d’un autre sexe ou de sexe inconnu sont exclues des chiffres par sexe.</translation>
    </message>
    <message>
      <source>People of unknown age are left out: {share:.2%} of those 10+.</source>
      <translation>Les personnes d’âge inconnu sont exclues : {share:.2%} des 10 ans et plus.</translation>
    </message>
    <message>
      <source>People of unknown age were left out.</source>
      <translation>Les personnes d’âge inconnu ont été exclues.</translation>
    </message>
    <message>
      <source>People of unknown level ({percent:.1f}%) were divided like the others of their sex and age.</source>
      <translation>Les personnes de niveau inconnu ({percent:.1f} %) ont été réparties comme les autres de même sexe et de même âge.</translation>
    </message>
    <message>
      <source>People of unknown literacy are left out: {share:.2%} of those 10+.</source>
      <translation>Les personnes dont l’alphabétisation est inconnue sont exclues : {share:.2%} des 10 ans et plus.</translation>
    </message>
    <message>
      <source>People taught: {people}.</source>
      <translation>Personnes alphabétisées : {people}.</translation>
    </message>
    <message>
      <source>People to teach</source>
      <translation>À alphabétiser</translation>
    </message>
    <message>
      <source>People who lose literacy: {people}.</source>
      <translation>Personnes redevenues analphabètes : {people}.</translation>
    </message>
    <message>
      <source>People with no answer count as literate if their schooling is one of these: {levels}. Cases: {cases:,.0f}.</source>
      <translation>Les personnes sans réponse comptent comme alphabètes si leur scolarité est l’une de celles-ci : {levels}. Cas : {cases:,.0f}.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Période</translation>
    </message>
    <message>
      <source>Persons</source>
      <translation>Personnes</translation>
    </message>
    <message>
      <source>Persons by age: {sex}</source>
      <translation>Effectifs par âge : {sex}</translation>
    </message>
    <message>
      <source>Persons of both sexes are split in proportion to those who can change.</source>
      <translation>Les personnes des deux sexes sont réparties au prorata de celles qui peuvent changer de statut.</translation>
    </message>
    <message>
      <source>Persons who can change, by age</source>
      <translation>Personnes pouvant changer de statut, par âge</translation>
    </message>
    <message>
      <source>Pick a Year from a Download…</source>
      <translation>Choisir une année d’un téléchargement…</translation>
    </message>
    <message>
      <source>Pick a country on the left.</source>
      <translation>Choisissez un pays à gauche.</translation>
    </message>
    <message>
      <source>Pick one of this project's tables by its country, year or area: {tables}.</source>
      <translation>Désignez l’un des tableaux de ce projet par son pays, son année ou sa zone : {tables}.</translation>
    </message>
    <message>
      <source>Pies and Bars</source>
      <translation>Secteurs et barres</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Territoire</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Territoires</translation>
    </message>
    <message>
      <source>Places that have figures but no shape, and so are not on the map ({count:,.0f}): {names}.</source>
      <translation>Territoires absents de la carte, car ils ont des chiffres mais pas de forme ({count:,.0f}) : {names}.</translation>
    </message>
    <message>
      <source>Places were matched only by the numbers in the attribute {attribute}, and no names confirm them. Check that the file numbers the areas as your table does.</source>
      <translation>Les territoires n’ont été associés que par les numéros de l’attribut {attribute}, sans qu’aucun nom les confirme. Vérifiez que le fichier numérote les zones comme votre tableau.</translation>
    </message>
    <message>
      <source>Places were matched with shapes by these attributes of the file: {attributes}.</source>
      <translation>Les territoires ont été associés aux formes d’après ces attributs du fichier : {attributes}.</translation>
    </message>
    <message>
      <source>Places with one year only: {count} ({names}).</source>
      <translation>Territoires observés une seule année : {count} ({names}).</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Planifier</translation>
    </message>
    <message>
      <source>Please send its maintainers the log: {file}</source>
      <translation>Veuillez envoyer le journal aux responsables du programme : {file}</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Points</translation>
    </message>
    <message>
      <source>Points or commas before three digits were read as thousands separators.</source>
      <translation>Les points ou virgules suivis de trois chiffres ont été lus comme des séparateurs de milliers.</translation>
    </message>
    <message>
      <source>Polynesia</source>
      <translation>Polynésie</translation>
    </message>
    <message>
      <source>Pooled</source>
      <translation>Combiné</translation>
    </message>
    <message>
      <source>Pooled Base</source>
      <translation>Base combinée</translation>
    </message>
    <message>
      <source>Pooled base</source>
      <translation>Base combinée</translation>
    </message>
    <message>
      <source>Pooled drift, {sex}</source>
      <translation>Dérive, {sex}</translation>
    </message>
    <message>
      <source>Pooled jump-off</source>
      <translation>Base combinée</translation>
    </message>
    <message>
      <source>Pooled series: {sex}</source>
      <translation>Série combinée : {sex}</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Population</translation>
    </message>
    <message>
      <source>Population and age structure</source>
      <translation>Population et structure par âge</translation>
    </message>
    <message>
      <source>Population and fertility</source>
      <translation>Population et fécondité</translation>
    </message>
    <message>
      <source>Population by level of education</source>
      <translation>Population par niveau d’instruction</translation>
    </message>
    <message>
      <source>Population by level of education, {year}</source>
      <translation>Population par niveau d’instruction, {year}</translation>
    </message>
    <message>
      <source>Population by literacy, age and sex</source>
      <translation>Population selon l’alphabétisation, l’âge et le sexe</translation>
    </message>
    <message>
      <source>Population with and without levels</source>
      <translation>Population avec et sans niveaux</translation>
    </message>
    <message>
      <source>Population, {sex}</source>
      <translation>Population, {sex}</translation>
    </message>
    <message>
      <source>Population: {source}</source>
      <translation>Population : {source}</translation>
    </message>
    <message>
      <source>Population: {source}.</source>
      <translation>Population : {source}.</translation>
    </message>
    <message>
      <source>Populations</source>
      <translation>Populations</translation>
    </message>
    <message>
      <source>Post-secondary</source>
      <translation>Postsecondaire</translation>
    </message>
    <message>
      <source>Presets</source>
      <translation>Prédéfinis</translation>
    </message>
    <message>
      <source>Preview of the brief</source>
      <translation>Aperçu de la fiche</translation>
    </message>
    <message>
      <source>Primary</source>
      <translation>Primaire</translation>
    </message>
    <message>
      <source>Primary school for all</source>
      <translation>Primaire pour tous</translation>
    </message>
    <message>
      <source>Primary school for all by 2025, and secondary school for all by 2030.</source>
      <translation>Le primaire pour tous d’ici à 2025, et le secondaire pour tous d’ici à 2030.</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>Programme</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projet</translation>
    </message>
    <message>
      <source>Project All Countries</source>
      <translation>Projeter tous les pays</translation>
    </message>
    <message>
      <source>Project a country's provinces, districts and urban and rural parts together, so that they add up to the country. Open or drop the census tables, with a file of boundaries if you want maps.

For a survey, click Keep All Areas under its table, and then open the library's areas.</source>
      <translation>Projetez ensemble les provinces, les districts et les milieux urbain et rural d’un pays, de sorte que leur somme donne le pays. Ouvrez ou déposez les tableaux du recensement, avec un fichier de contours si vous voulez des cartes.

Pour une enquête, cliquez sur « Garder les zones » sous son tableau, puis ici sur « Zones de la bibliothèque ».</translation>
    </message>
    <message>
      <source>Project all the areas together, so that they add up to the country.</source>
      <translation>Projette toutes les zones ensemble, de sorte que leur somme donne le pays.</translation>
    </message>
    <message>
      <source>Project the Areas</source>
      <translation>Projeter les zones</translation>
    </message>
    <message>
      <source>Projected rates are weighted by the later table's ages.</source>
      <translation>Les taux projetés sont pondérés par la structure par âge du tableau le plus récent.</translation>
    </message>
    <message>
      <source>Projected with the scenario {name}.</source>
      <translation>Projection selon le scénario « {name} ».</translation>
    </message>
    <message>
      <source>Projected: {projected}. Flagged: {flagged}. With warnings: {warned}. Failures: {failed}.</source>
      <translation>Projetés : {projected}. Avec alerte : {flagged}. Avec avertissement : {warned}. Échecs : {failed}.</translation>
    </message>
    <message>
      <source>Projected; the scenario differs between countries.</source>
      <translation>Projection ; le scénario varie selon les pays.</translation>
    </message>
    <message>
      <source>Projecting…</source>
      <translation>Projection…</translation>
    </message>
    <message>
      <source>Put the lowest level first, and the highest last.</source>
      <translation>Placez le niveau le plus bas en premier, et le plus élevé en dernier.</translation>
    </message>
    <message>
      <source>Pyramid</source>
      <translation>Pyramide</translation>
    </message>
    <message>
      <source>Pyramids</source>
      <translation>Pyramides</translation>
    </message>
    <message>
      <source>Raise the rate at age 15 to {rate:.2f}% wherever it is lower, from {first} to {last} ({sex}).</source>
      <translation>Portez le taux à 15 ans à {rate:.2f} % partout où il est inférieur, de {first} à {last} ({sex}).</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <source>Rank by</source>
      <translation>Classer par</translation>
    </message>
    <message>
      <source>Rankings</source>
      <translation>Classements</translation>
    </message>
    <message>
      <source>Rapid decline</source>
      <translation>Baisse rapide</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Taux</translation>
    </message>
    <message>
      <source>Rate (%)</source>
      <translation>Taux (%)</translation>
    </message>
    <message>
      <source>Rate at age 15: {sex}</source>
      <translation>Taux à 15 ans : {sex}</translation>
    </message>
    <message>
      <source>Rate in {year} (%)</source>
      <translation>Taux en {year} (%)</translation>
    </message>
    <message>
      <source>Rate of 15+ (points)</source>
      <translation>Taux 15+ (points)</translation>
    </message>
    <message>
      <source>Rates</source>
      <translation>Taux</translation>
    </message>
    <message>
      <source>Rates after the change, by age (%): {sex}</source>
      <translation>Taux après variation, par âge (%) : {sex}</translation>
    </message>
    <message>
      <source>Rates as Given</source>
      <translation>Taux d’origine</translation>
    </message>
    <message>
      <source>Rates as given</source>
      <translation>Taux d’origine</translation>
    </message>
    <message>
      <source>Rates by single age, {year}</source>
      <translation>Taux par année d’âge, {year}</translation>
    </message>
    <message>
      <source>Rates for years outside {first} to {last} are not used.</source>
      <translation>Les taux des années hors de la période de {first} à {last} ne sont pas utilisés.</translation>
    </message>
    <message>
      <source>Rates in percent</source>
      <translation>Taux en pourcentage</translation>
    </message>
    <message>
      <source>Re&amp;cover Unsaved Work…</source>
      <translation>Ré&amp;cupérer le travail non enregistré…</translation>
    </message>
    <message>
      <source>Reach a rate</source>
      <translation>Atteindre un taux</translation>
    </message>
    <message>
      <source>Read Again</source>
      <translation>Relire</translation>
    </message>
    <message>
      <source>Read and Run Again</source>
      <translation>Relire et relancer</translation>
    </message>
    <message>
      <source>Read as enrolment ratios, with entry at: {ages}.</source>
      <translation>Lus comme des taux de scolarisation, avec ces âges d’entrée : {ages}.</translation>
    </message>
    <message>
      <source>Read as the percentage of each age group that is still in school.</source>
      <translation>Lus comme le pourcentage encore scolarisé de chaque groupe d’âge.</translation>
    </message>
    <message>
      <source>Read as: {what}, by level: {values}.</source>
      <translation>Lus comme : {what}, par niveau : {values}.</translation>
    </message>
    <message>
      <source>Read as: {what}, {first} to {last}. Other years and ages keep the scenario's rates.</source>
      <translation>Lus comme : {what}, de {first} à {last}. Les autres années et âges gardent les taux du scénario.</translation>
    </message>
    <message>
      <source>Read the Files Again</source>
      <translation>Relire les fichiers</translation>
    </message>
    <message>
      <source>Read the table</source>
      <translation>Lire le tableau</translation>
    </message>
    <message>
      <source>Read these notices before you publish</source>
      <translation>Lisez ces remarques avant de publier</translation>
    </message>
    <message>
      <source>Read: {place}, {year}. Levels, from the lowest: {levels}.</source>
      <translation>Lu : {place}, {year}. Niveaux, à partir du plus bas : {levels}.</translation>
    </message>
    <message>
      <source>Read: {place}, {year}. {sexes}. Ages {first} to {last}.</source>
      <translation>Lu : {place}, {year}. {sexes}. Âges de {first} à {last}.</translation>
    </message>
    <message>
      <source>Reading the records…</source>
      <translation>Lecture des enregistrements…</translation>
    </message>
    <message>
      <source>Reading {file} into the library…</source>
      <translation>Importation de {file} dans la bibliothèque…</translation>
    </message>
    <message>
      <source>Reading {file}…</source>
      <translation>Lecture de {file}…</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Lecture…</translation>
    </message>
    <message>
      <source>Reads a whole sentence (strict)</source>
      <translation>Lit une phrase entière (strict)</translation>
    </message>
    <message>
      <source>Reads a whole sentence or a part</source>
      <translation>Lit tout ou partie d’une phrase</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motif</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>Effectif</translation>
    </message>
    <message>
      <source>Records in which {name} is blank are taken as one group: {count:,.0f}.</source>
      <translation>Enregistrements où {name} est vide, traités comme un seul groupe : {count:,.0f}.</translation>
    </message>
    <message>
      <source>Records with no area count in the whole country only: {count:,.0f}.</source>
      <translation>Enregistrements sans zone, comptés seulement dans le pays entier : {count:,.0f}.</translation>
    </message>
    <message>
      <source>Records with no weight above zero are left out: {count:,.0f}.</source>
      <translation>Enregistrements exclus faute de poids supérieur à zéro : {count:,.0f}.</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Récupérer</translation>
    </message>
    <message>
      <source>Refined</source>
      <translation>Affiné</translation>
    </message>
    <message>
      <source>Region</source>
      <translation>Région</translation>
    </message>
    <message>
      <source>Regional rates and counts leave out the countries without data. Coverage is the share of a region's people who live in countries with data.</source>
      <translation>Les taux et effectifs régionaux excluent les pays sans données. La couverture est la part des habitants d’une région qui vivent dans un pays avec données.</translation>
    </message>
    <message>
      <source>Regions</source>
      <translation>Régions</translation>
    </message>
    <message>
      <source>Regions in UIS's Columns</source>
      <translation>Régions au format de l’ISU</translation>
    </message>
    <message>
      <source>Regions in {year}</source>
      <translation>Régions en {year}</translation>
    </message>
    <message>
      <source>Regions in {year}, both sexes</source>
      <translation>Régions en {year}, deux sexes</translation>
    </message>
    <message>
      <source>Regions include imputed people, who do not count as covered. {method}</source>
      <translation>Les régions comprennent des personnes imputées, qui ne comptent pas dans la couverture. {method}</translation>
    </message>
    <message>
      <source>Regions with no data, and so no results: {names}.</source>
      <translation>Régions sans données, donc sans résultats : {names}.</translation>
    </message>
    <message>
      <source>Rejected: significant</source>
      <translation>Rejetée : significatif</translation>
    </message>
    <message>
      <source>Relative chance of migrating</source>
      <translation>Propension relative à migrer</translation>
    </message>
    <message>
      <source>Relative fertility</source>
      <translation>Fécondité relative</translation>
    </message>
    <message>
      <source>Relative fertility is an assumption, from Tunisia in 1989: {values}. Enter the country's own.</source>
      <translation>La fécondité relative est une hypothèse, tirée de la Tunisie en 1989 : {values}. Saisissez celle du pays.</translation>
    </message>
    <message>
      <source>Relative fertility mixes your numbers with Tunisia's: {values}. They count in proportion to one another, so enter every level's.</source>
      <translation>La fécondité relative mêle vos valeurs à celles de la Tunisie : {values}. Seuls comptent leurs rapports : saisissez donc celle de chaque niveau.</translation>
    </message>
    <message>
      <source>Relative numbers count only in proportion to one another. Grey ones are not used by the rules in use. Delete brings a column's defaults back.</source>
      <translation>Seuls comptent les rapports entre valeurs relatives. Les valeurs grisées ne servent pas aux règles en vigueur. Suppr rétablit les valeurs par défaut d’une colonne.</translation>
    </message>
    <message>
      <source>Remainder</source>
      <translation>Zone résiduelle</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Notes</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Retirer</translation>
    </message>
    <message>
      <source>Remove Added Tables</source>
      <translation>Retirer les ajouts</translation>
    </message>
    <message>
      <source>Remove an adult rule</source>
      <translation>Retirer une règle des adultes</translation>
    </message>
    <message>
      <source>Remove from Library</source>
      <translation>Retirer de la bibliothèque</translation>
    </message>
    <message>
      <source>Remove from List</source>
      <translation>Retirer de la liste</translation>
    </message>
    <message>
      <source>Remove from the Project</source>
      <translation>Retirer du projet</translation>
    </message>
    <message>
      <source>Remove the areas</source>
      <translation>Retirer les zones</translation>
    </message>
    <message>
      <source>Remove {name} from the library? This cannot be undone. Saved projects keep their own copy.</source>
      <translation>Retirer {name} de la bibliothèque ? Cette action est définitive. Les projets enregistrés gardent leur propre copie.</translation>
    </message>
    <message>
      <source>Remove {name}? The files that it came from are kept.</source>
      <translation>Retirer {name} ? Ses fichiers d’origine sont conservés.</translation>
    </message>
    <message>
      <source>Removed</source>
      <translation>Retirée</translation>
    </message>
    <message>
      <source>Removed from the library: {name}</source>
      <translation>Retiré de la bibliothèque : {name}</translation>
    </message>
    <message>
      <source>Removed from the list. The file itself is unchanged.</source>
      <translation>Retiré de la liste. Le fichier lui-même est inchangé.</translation>
    </message>
    <message>
      <source>Remove…</source>
      <translation>Retirer…</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Renommer</translation>
    </message>
    <message>
      <source>Rename a scenario</source>
      <translation>Renommer un scénario</translation>
    </message>
    <message>
      <source>Repeat the first rate.</source>
      <translation>Répète le premier taux.</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Remplacer</translation>
    </message>
    <message>
      <source>Report year</source>
      <translation>Année du rapport</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Rétablir</translation>
    </message>
    <message>
      <source>Reset to the Base</source>
      <translation>Revenir à la base</translation>
    </message>
    <message>
      <source>Residence</source>
      <translation>Milieu</translation>
    </message>
    <message>
      <source>Restore the Samples</source>
      <translation>Rétablir les exemples</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>Examen</translation>
    </message>
    <message>
      <source>Revised</source>
      <translation>Révisée</translation>
    </message>
    <message>
      <source>Revised: {years}.</source>
      <translation>Révisées : {years}.</translation>
    </message>
    <message>
      <source>Revision</source>
      <translation>Révision</translation>
    </message>
    <message>
      <source>Row {row}</source>
      <translation>Ligne {row}</translation>
    </message>
    <message>
      <source>Row {row}: {fault}</source>
      <translation>Ligne {row} : {fault}</translation>
    </message>
    <message>
      <source>Rows whose sex is not understood were left out.</source>
      <translation>Les lignes dont le sexe n’est pas reconnu ont été ignorées.</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Règles</translation>
    </message>
    <message>
      <source>Rules that begin after {year} have no effect.</source>
      <translation>Les règles qui commencent après {year} sont sans effet.</translation>
    </message>
    <message>
      <source>Rural</source>
      <translation>Rural</translation>
    </message>
    <message>
      <source>Rural and urban tables left out, as their sums are in: {count}.</source>
      <translation>Tableaux ruraux et urbains écartés, car leur somme est retenue : {count}.</translation>
    </message>
    <message>
      <source>SDG Regions Only</source>
      <translation>Régions ODD seules</translation>
    </message>
    <message>
      <source>SDG: Central and Southern Asia</source>
      <translation>ODD : Asie centrale et du Sud</translation>
    </message>
    <message>
      <source>SDG: Eastern and South-Eastern Asia</source>
      <translation>ODD : Asie de l’Est et du Sud-Est</translation>
    </message>
    <message>
      <source>SDG: Europe and Northern America</source>
      <translation>ODD : Europe et Amérique du Nord</translation>
    </message>
    <message>
      <source>SDG: Latin America and the Caribbean</source>
      <translation>ODD : Amérique latine et Caraïbes</translation>
    </message>
    <message>
      <source>SDG: Northern Africa and Western Asia</source>
      <translation>ODD : Afrique du Nord et Asie de l’Ouest</translation>
    </message>
    <message>
      <source>SDG: Oceania</source>
      <translation>ODD : Océanie</translation>
    </message>
    <message>
      <source>SDG: Sub-Saharan Africa</source>
      <translation>ODD : Afrique subsaharienne</translation>
    </message>
    <message>
      <source>SDG: World</source>
      <translation>ODD : Monde</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Dessin SVG</translation>
    </message>
    <message>
      <source>Same as all</source>
      <translation>Comme les autres</translation>
    </message>
    <message>
      <source>Sample: a real census</source>
      <translation>Exemple : un vrai recensement</translation>
    </message>
    <message>
      <source>Sampling error</source>
      <translation>Erreur de sondage</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Enregistrer</translation>
    </message>
    <message>
      <source>Save As…</source>
      <translation>Enregistrer sous…</translation>
    </message>
    <message>
      <source>Save Chart</source>
      <translation>Enregistrer le graphique</translation>
    </message>
    <message>
      <source>Save Chart…</source>
      <translation>Enregistrer le graphique…</translation>
    </message>
    <message>
      <source>Save Map</source>
      <translation>Enregistrer la carte</translation>
    </message>
    <message>
      <source>Save Map…</source>
      <translation>Enregistrer la carte…</translation>
    </message>
    <message>
      <source>Save Project &amp;As…</source>
      <translation>Enregistrer le projet &amp;sous…</translation>
    </message>
    <message>
      <source>Save as Picture…</source>
      <translation>Enregistrer l’image…</translation>
    </message>
    <message>
      <source>Save the Table</source>
      <translation>Enregistrer le tableau</translation>
    </message>
    <message>
      <source>Save the Table…</source>
      <translation>Enregistrer…</translation>
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <translation>Enregistrer les modifications de « {name} » ?</translation>
    </message>
    <message>
      <source>Save the project</source>
      <translation>Enregistrer le projet</translation>
    </message>
    <message>
      <source>Save the scenario</source>
      <translation>Enregistrer le scénario</translation>
    </message>
    <message>
      <source>Saved: {file}</source>
      <translation>Enregistré : {file}</translation>
    </message>
    <message>
      <source>Saved: {file}. Fill it in, then add it here.</source>
      <translation>Enregistré : {file}. Remplissez-le, puis ajoutez-le ici.</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Enregistrer…</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>Enregistrement…</translation>
    </message>
    <message>
      <source>Say which answers of {name} count as literate (on the command line, --literate). Its answers are: {all}.</source>
      <translation>Indiquez quelles réponses de {name} comptent comme alphabètes (en ligne de commande, --literate). Ses réponses sont : {all}.</translation>
    </message>
    <message>
      <source>Say which code of {name} is male and which is female (on the command line, --male and --female). Its codes are: {all}.</source>
      <translation>Indiquez quel code de {name} désigne les hommes et lequel les femmes (en ligne de commande, --male et --female). Ses codes sont : {all}.</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>Scénario</translation>
    </message>
    <message>
      <source>Scenario "{name}": {text}</source>
      <translation>Scénario « {name} » : {text}</translation>
    </message>
    <message>
      <source>Scenario Grid</source>
      <translation>Grille de scénarios</translation>
    </message>
    <message>
      <source>Scenario {number}</source>
      <translation>Scénario {number}</translation>
    </message>
    <message>
      <source>Scenario: {scenario}</source>
      <translation>Scénario : {scenario}</translation>
    </message>
    <message>
      <source>Scenario: {scenario}.</source>
      <translation>Scénario : {scenario}.</translation>
    </message>
    <message>
      <source>Scenario: {scenario}. Mode: {mode}. Population: {population}.</source>
      <translation>Scénario : {scenario}. Mode : {mode}. Population : {population}.</translation>
    </message>
    <message>
      <source>Scenario: {scenario}. Population: {population}.</source>
      <translation>Scénario : {scenario}. Population : {population}.</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <translation>Scénarios</translation>
    </message>
    <message>
      <source>Schooling</source>
      <translation>Scolarité</translation>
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
      <source>Search countries</source>
      <translation>Rechercher un pays</translation>
    </message>
    <message>
      <source>Search places</source>
      <translation>Rechercher un territoire</translation>
    </message>
    <message>
      <source>Secondary</source>
      <translation>Secondaire</translation>
    </message>
    <message>
      <source>See How It Is Read</source>
      <translation>Vérifier la lecture</translation>
    </message>
    <message>
      <source>See the Evidence</source>
      <translation>Voir les données observées</translation>
    </message>
    <message>
      <source>See the Table</source>
      <translation>Voir le tableau</translation>
    </message>
    <message>
      <source>Seek a Target</source>
      <translation>Viser une cible</translation>
    </message>
    <message>
      <source>Select the cells to change in the grid first.</source>
      <translation>Sélectionnez d’abord dans la grille les cellules à modifier.</translation>
    </message>
    <message>
      <source>Select the first cell to paste into.</source>
      <translation>Sélectionnez la première cellule où coller.</translation>
    </message>
    <message>
      <source>Select the years to change in the grid first.</source>
      <translation>Sélectionnez d’abord dans la grille les années à modifier.</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Série</translation>
    </message>
    <message>
      <source>Series (%)</source>
      <translation>Série (%)</translation>
    </message>
    <message>
      <source>Series less rate</source>
      <translation>Série moins taux</translation>
    </message>
    <message>
      <source>Series, with 80% interval</source>
      <translation>Série, avec intervalle à 80 %</translation>
    </message>
    <message>
      <source>Set Scenario</source>
      <translation>Scénario</translation>
    </message>
    <message>
      <source>Set a number</source>
      <translation>Saisir une valeur</translation>
    </message>
    <message>
      <source>Set a rate</source>
      <translation>Saisir un taux</translation>
    </message>
    <message>
      <source>Set the costs</source>
      <translation>Fixer les coûts</translation>
    </message>
    <message>
      <source>Set the target</source>
      <translation>Fixer la cible</translation>
    </message>
    <message>
      <source>Several areas are called "{name}". Use one of these: {names}.</source>
      <translation>Plusieurs zones s’appellent « {name} ». Utilisez l’un de ces noms : {names}.</translation>
    </message>
    <message>
      <source>Several codes without a label count as illiterate: {codes}. Check in the questionnaire that none of them means that there was no answer.</source>
      <translation>Plusieurs codes sans libellé comptent comme analphabètes : {codes}. Vérifiez dans le questionnaire qu’aucun ne désigne une non-réponse.</translation>
    </message>
    <message>
      <source>Several countries have areas: {names}. Choose one.</source>
      <translation>Plusieurs pays ont des zones : {names}. Choisissez-en un.</translation>
    </message>
    <message>
      <source>Several tables are for {year}. Used: {used}. Not used: {others}.</source>
      <translation>Plusieurs tableaux portent sur {year}. Utilisé : {used}. Non utilisés : {others}.</translation>
    </message>
    <message>
      <source>Sex</source>
      <translation>Sexe</translation>
    </message>
    <message>
      <source>Sex and age</source>
      <translation>Sexe et âge</translation>
    </message>
    <message>
      <source>Sex labels</source>
      <translation>Libellés de sexe</translation>
    </message>
    <message>
      <source>Sex or level</source>
      <translation>Sexe ou niveau</translation>
    </message>
    <message>
      <source>Sexes diverge</source>
      <translation>Sexes divergents</translation>
    </message>
    <message>
      <source>Shapes in the file</source>
      <translation>Formes du fichier</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Feuille</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Afficher</translation>
    </message>
    <message>
      <source>Show Charts</source>
      <translation>Graphiques</translation>
    </message>
    <message>
      <source>Show Tables</source>
      <translation>Tableaux</translation>
    </message>
    <message>
      <source>Show the paired too</source>
      <translation>Montrer aussi les associés</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Pente</translation>
    </message>
    <message>
      <source>Slow decline</source>
      <translation>Baisse lente</translation>
    </message>
    <message>
      <source>Smooth</source>
      <translation>Courbe lisse</translation>
    </message>
    <message>
      <source>Smooth each level's fertility by age with a Gamma curve</source>
      <translation>Lisser la fécondité par âge de chaque niveau (courbe gamma)</translation>
    </message>
    <message>
      <source>So few places cannot show which base is best in general.</source>
      <translation>Si peu de territoires ne permettent pas de dire quelle base est la meilleure en général.</translation>
    </message>
    <message>
      <source>Some areas ({count}) are not in the earlier census, and have no drift of their own: {names}. If one was only renamed, give its old name (under Where People Live, or with --renamed OLD=NEW).</source>
      <translation>Certaines zones ({count}) sont absentes du recensement antérieur et n’ont pas d’évolution propre : {names}. Si l’une d’elles a seulement changé de nom, donnez l’ancien (sous « Peuplement », ou avec --renamed OLD=NEW).</translation>
    </message>
    <message>
      <source>Some areas ({count}) of the earlier census are not in the later one. Their people are in other areas or in the remainder: {names}.</source>
      <translation>Certaines zones ({count}) du recensement antérieur sont absentes du plus récent. Leurs habitants sont dans d’autres zones ou dans la zone résiduelle : {names}.</translation>
    </message>
    <message>
      <source>Some counts are for 1 July and some for 1 January, because open tables keep their own date. Choose one on the Population page.</source>
      <translation>Certains effectifs sont au 1er juillet et d’autres au 1er janvier, car les tableaux ouverts gardent leur propre date. Choisissez-en une à la page Population.</translation>
    </message>
    <message>
      <source>Some figures are in thousands, but not these. Give all in one unit.</source>
      <translation>Certains chiffres sont en milliers, mais pas ceux-ci. Donnez-les tous dans la même unité.</translation>
    </message>
    <message>
      <source>Some groups are wider than five years: graduation is smooth.</source>
      <translation>Certains groupes dépassent cinq ans : le lissage se fait par courbe lisse.</translation>
    </message>
    <message>
      <source>Some of the ages {ages} are missing. Add them.</source>
      <translation>Certains des âges {ages} manquent. Ajoutez-les.</translation>
    </message>
    <message>
      <source>Some of the people aged {ages} in {year} were never observed, so those to teach cannot be counted. Choose younger ages for the campaign.</source>
      <translation>Une partie des personnes de {ages} ans en {year} n’a jamais été observée : on ne peut donc pas compter les personnes à alphabétiser. Choisissez des âges plus jeunes pour la campagne.</translation>
    </message>
    <message>
      <source>Some of those taught are not aged {ages} in {year}, and do not help to meet the target. Fewer ages or years would need fewer people.</source>
      <translation>Certaines personnes alphabétisées n’ont pas {ages} ans en {year} et ne contribuent pas à la cible. Avec moins d’âges ou d’années, il en faudrait moins.</translation>
    </message>
    <message>
      <source>Some plans no longer fit the areas, and were removed: {reasons}</source>
      <translation>Certains réglages ne conviennent plus aux zones et ont été retirés : {reasons}</translation>
    </message>
    <message>
      <source>Some surveys do not ask people with schooling whether they can read. Tick the levels at which someone with no answer counts as literate.</source>
      <translation>Certaines enquêtes ne demandent pas aux personnes scolarisées si elles savent lire. Cochez les niveaux où une personne sans réponse compte comme alphabète.</translation>
    </message>
    <message>
      <source>Some tables ({count}) repeat an area with other figures. The first table of each area is used, and not those of: {places}.</source>
      <translation>Certains tableaux ({count}) répètent une zone avec d’autres chiffres. Le premier tableau de chaque zone est utilisé, et non ceux-ci : {places}.</translation>
    </message>
    <message>
      <source>Some tables do not give males and females separately, so all results are for both sexes together.</source>
      <translation>Certains tableaux ne distinguent pas les hommes des femmes : tous les résultats portent donc sur les deux sexes réunis.</translation>
    </message>
    <message>
      <source>Some tables or files ({count}) could not be read, and are left out: {names}. The first reason: {reason}</source>
      <translation>Certains tableaux ou fichiers ({count}) n’ont pas pu être lus et sont ignorés : {names}. Premier motif : {reason}</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Source</translation>
    </message>
    <message>
      <source>Source: {credit}</source>
      <translation>Source : {credit}</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Sources</translation>
    </message>
    <message>
      <source>Sources disagree</source>
      <translation>Sources discordantes</translation>
    </message>
    <message>
      <source>South America</source>
      <translation>Amérique du Sud</translation>
    </message>
    <message>
      <source>South-Eastern Asia</source>
      <translation>Asie du Sud-Est</translation>
    </message>
    <message>
      <source>Southern Africa</source>
      <translation>Afrique australe</translation>
    </message>
    <message>
      <source>Southern Asia</source>
      <translation>Asie du Sud</translation>
    </message>
    <message>
      <source>Southern Europe</source>
      <translation>Europe du Sud</translation>
    </message>
    <message>
      <source>Split by</source>
      <translation>Ventiler par</translation>
    </message>
    <message>
      <source>Stage</source>
      <translation>Cycle</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Erreur type</translation>
    </message>
    <message>
      <source>Standard errors are by Taylor linearisation. Strata: {strata:,.0f}. Clusters: {clusters:,.0f}.</source>
      <translation>Les erreurs types sont calculées par linéarisation de Taylor. Strates : {strata:,.0f}. Grappes : {clusters:,.0f}.</translation>
    </message>
    <message>
      <source>Standing</source>
      <translation>Statut</translation>
    </message>
    <message>
      <source>Start from the table's own counts, not the UN's</source>
      <translation>Partir des effectifs du tableau, et non de ceux de l’ONU</translation>
    </message>
    <message>
      <source>Starting below (%)</source>
      <translation>Taux initial inférieur à (%)</translation>
    </message>
    <message>
      <source>Starting in</source>
      <translation>À partir de</translation>
    </message>
    <message>
      <source>Std. error</source>
      <translation>Err. type</translation>
    </message>
    <message>
      <source>Still in school (%)</source>
      <translation>Encore scolarisés (%)</translation>
    </message>
    <message>
      <source>Strata with a single cluster: {count:,.0f}. Each is compared with the mean of the whole sample, which makes the errors a little larger.</source>
      <translation>Strates à une seule grappe : {count:,.0f}. Chacune est comparée à la moyenne de tout l’échantillon, ce qui accroît un peu les erreurs.</translation>
    </message>
    <message>
      <source>Stratum</source>
      <translation>Strate</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>Structure</translation>
    </message>
    <message>
      <source>Structure is the part of the change that comes from women's levels of education. Behaviour is the part that comes from the rates of each level.</source>
      <translation>La structure est la part de la variation due au niveau d’instruction des femmes. Le comportement est la part due aux taux de chaque niveau.</translation>
    </message>
    <message>
      <source>Structure: women's levels</source>
      <translation>Structure : niveaux des femmes</translation>
    </message>
    <message>
      <source>Study</source>
      <translation>Étude</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Synthèse</translation>
    </message>
    <message>
      <source>Survey records</source>
      <translation>Microdonnées d’enquête</translation>
    </message>
    <message>
      <source>Survey table</source>
      <translation>Tableau de l’enquête</translation>
    </message>
    <message>
      <source>Sustainable Development Goals</source>
      <translation>Objectifs de développement durable</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tableau</translation>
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
      <translation>Tableau 3. Grands groupes : taux (%) et parité</translation>
    </message>
    <message>
      <source>Table 4. Broad groups: persons</source>
      <translation>Tableau 4. Grands groupes : effectifs</translation>
    </message>
    <message>
      <source>Table for</source>
      <translation>Tableau pour</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tableaux</translation>
    </message>
    <message>
      <source>Tables kept in the library: {count}.</source>
      <translation>Tableaux conservés dans la bibliothèque : {count}.</translation>
    </message>
    <message>
      <source>Tables left out for their broad age groups: {count}.</source>
      <translation>Tableaux écartés en raison de leurs grands groupes d’âge : {count}.</translation>
    </message>
    <message>
      <source>Tabulate a Survey</source>
      <translation>Tabuler une enquête</translation>
    </message>
    <message>
      <source>Tabulating…</source>
      <translation>Tabulation…</translation>
    </message>
    <message>
      <source>Take Back</source>
      <translation>Réintégrer</translation>
    </message>
    <message>
      <source>Take Off the Map</source>
      <translation>Retirer de la carte</translation>
    </message>
    <message>
      <source>Take back an observation</source>
      <translation>Réintégrer une observation</translation>
    </message>
    <message>
      <source>Take the newer observations</source>
      <translation>Prendre les observations plus récentes</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Cible</translation>
    </message>
    <message>
      <source>Target first met</source>
      <translation>Cible atteinte en</translation>
    </message>
    <message>
      <source>Target met in</source>
      <translation>Cible atteinte en</translation>
    </message>
    <message>
      <source>Target: {target}</source>
      <translation>Cible : {target}</translation>
    </message>
    <message>
      <source>Target: {target}.</source>
      <translation>Cible : {target}.</translation>
    </message>
    <message>
      <source>Taught a year (% of illiterates)</source>
      <translation>Effort annuel (% des analphabètes)</translation>
    </message>
    <message>
      <source>Tertiary</source>
      <translation>Supérieur</translation>
    </message>
    <message>
      <source>Tested</source>
      <translation>Testé</translation>
    </message>
    <message>
      <source>Tested or declared</source>
      <translation>Testé ou déclaré</translation>
    </message>
    <message>
      <source>Tests</source>
      <translation>Tests</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Texte</translation>
    </message>
    <message>
      <source>That gives {value}, the best attainable.</source>
      <translation>Cela donne {value}, le meilleur résultat possible.</translation>
    </message>
    <message>
      <source>That gives {value}. People to teach up to {year}: {count}.</source>
      <translation>Cela donne {value}. Personnes à alphabétiser d’ici à {year} : {count}.</translation>
    </message>
    <message>
      <source>That rate is a projection by UIS.</source>
      <translation>Le taux publié est une projection de l’ISU.</translation>
    </message>
    <message>
      <source>That rate is the mean of the source's groups, weighted by the population in use, so it can differ from the total that the source prints.</source>
      <translation>Ce taux est la moyenne des groupes de la source, pondérée par la population utilisée ; il peut donc différer du total imprimé dans la source.</translation>
    </message>
    <message>
      <source>That would give {count:,.0f} areas, which is too many for these records. Choose a variable with larger areas.</source>
      <translation>Cela donnerait {count:,.0f} zones, ce qui est trop pour ces enregistrements. Choisissez une variable aux zones plus grandes.</translation>
    </message>
    <message>
      <source>The .shp file has {shapes:,.0f} shapes, but the .dbf file has {rows:,.0f} rows, so they do not belong together. Get a new copy of both.</source>
      <translation>Le fichier .shp a {shapes:,.0f} formes, mais le fichier .dbf a {rows:,.0f} lignes : ils ne vont donc pas ensemble. Procurez-vous une nouvelle copie des deux.</translation>
    </message>
    <message>
      <source>The 80% interval of {base} held {share:.0f}% of the later observations.</source>
      <translation>L’intervalle à 80 % ({base}) contenait {share:.0f} % des observations ultérieures.</translation>
    </message>
    <message>
      <source>The F tests and standard errors take the misses of the fit for independent, normal errors. Misstated ages break this, and make p too small. Only the bends of an effect can be tested, not its slope.</source>
      <translation>Les tests F et les erreurs types supposent des résidus indépendants et normaux. Les âges mal déclarés mettent cette hypothèse en défaut et rendent p trop petit. Seules les inflexions d’un effet peuvent être testées, et non sa pente.</translation>
    </message>
    <message>
      <source>The Selected Row and Column</source>
      <translation>Ligne et colonne choisies</translation>
    </message>
    <message>
      <source>The Sustainable Development Goals, and 60% tertiary by 2050.</source>
      <translation>Les objectifs de développement durable, et 60 % au supérieur d’ici à 2050.</translation>
    </message>
    <message>
      <source>The UN has no figures for {area}, so it is projected in free mode from the table's own counts, with the whole country's birth, death and migration rates. Enter its own rates before publishing counts.</source>
      <translation>L’ONU n’a pas de chiffres pour la zone {area} : elle est donc projetée en mode libre, à partir des effectifs du tableau, avec les taux de fécondité, de mortalité et de migration du pays entier. Saisissez ses propres taux avant de publier des effectifs.</translation>
    </message>
    <message>
      <source>The UN's fertility is estimated: the built-in rates are scaled in each period to the population's children under 5.</source>
      <translation>La fécondité de l’ONU est estimée : à chaque période, les taux intégrés sont calés sur les enfants de moins de 5 ans de la population.</translation>
    </message>
    <message>
      <source>The age of entry must be a whole number.</source>
      <translation>L’âge d’entrée doit être un nombre entier.</translation>
    </message>
    <message>
      <source>The ages {ages} are in an earlier row too.</source>
      <translation>Les âges {ages} figurent déjà dans une ligne précédente.</translation>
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
      <source>The areas are from {year}. Only the pooled base uses the country's later observations: {years}.</source>
      <translation>Les données des zones datent de {year}. Seule la base combinée utilise les observations nationales plus récentes : {years}.</translation>
    </message>
    <message>
      <source>The areas cannot be added up, because they lack counts or differ in their age groups. Which area do you want?</source>
      <translation>Les zones ne peuvent pas être additionnées, faute d’effectifs ou de groupes d’âge identiques. Quelle zone voulez-vous ?</translation>
    </message>
    <message>
      <source>The areas count {share:.1%} of the adults of the population ({source}), and are taken to be the whole country. If some are missing, say that they cover a part (under Where People Live, or with --coverage part).</source>
      <translation>Les zones comptent {share:.1%} des adultes de la population ({source}) et sont tenues pour le pays entier. S’il en manque, indiquez qu’elles n’en couvrent qu’une partie (sous « Peuplement », ou avec --coverage part).</translation>
    </message>
    <message>
      <source>The areas count {share:.1%} of the adults of the population ({source}), so they are taken to be a part of the country. If they are all of it, as in a sample or a table in thousands, say so (under Where People Live, or with --coverage whole).</source>
      <translation>Les zones comptent {share:.1%} des adultes de la population ({source}) : elles sont donc tenues pour une partie du pays. Si elles le couvrent en entier, comme dans un échantillon ou un tableau en milliers, indiquez-le (sous « Peuplement », ou avec --coverage whole).</translation>
    </message>
    <message>
      <source>The areas cover</source>
      <translation>Couverture des zones</translation>
    </message>
    <message>
      <source>The areas have rates but no counts, because the country's population is not known. Give the country and the year.</source>
      <translation>Les zones ont des taux mais pas d’effectifs, car la population du pays est inconnue. Indiquez le pays et l’année.</translation>
    </message>
    <message>
      <source>The areas have the levels 1 to {last}, and no level {level}.</source>
      <translation>Les zones ont les niveaux 1 à {last}, et pas de niveau {level}.</translation>
    </message>
    <message>
      <source>The areas of {year} are not used. {reason}</source>
      <translation>Les zones de {year} ne sont pas utilisées. {reason}</translation>
    </message>
    <message>
      <source>The areas' own populations</source>
      <translation>Populations propres aux zones</translation>
    </message>
    <message>
      <source>The areas' own populations all cover {first} to {last}. Outside its years, an area keeps its nearest share of the country at each age.</source>
      <translation>Les populations propres aux zones couvrent toutes la période de {first} à {last}. Hors de ses années, une zone garde à chaque âge sa part du pays de l’année la plus proche.</translation>
    </message>
    <message>
      <source>The areas' own populations were scaled to add up to the country's ({source}). The largest change in adults is {change:+.1%} ({name}, {year}). To keep them as they are, give their total as the country's population.</source>
      <translation>Les populations propres aux zones ont été calées sur celle du pays ({source}). La plus forte variation du nombre d’adultes est de {change:+.1%} ({name}, {year}). Pour les garder telles quelles, donnez leur total comme population du pays.</translation>
    </message>
    <message>
      <source>The areas' rates range from {low} ({lowest}) to {high} ({highest}).</source>
      <translation>Selon les zones, le taux va de {low} ({lowest}) à {high} ({highest}).</translation>
    </message>
    <message>
      <source>The areas' tables count nobody.</source>
      <translation>Les tableaux des zones ne comptent personne.</translation>
    </message>
    <message>
      <source>The areas' tables do not share two age groups of adults. Give them the same age groups.</source>
      <translation>Les tableaux des zones n’ont pas deux groupes d’âge adulte en commun. Donnez-leur les mêmes groupes d’âge.</translation>
    </message>
    <message>
      <source>The base "{base}" starts from the table of {year} alone. The pooled base uses all observations.</source>
      <translation>La base choisie ({base}) part du seul tableau de {year}. La base combinée utilise toutes les observations.</translation>
    </message>
    <message>
      <source>The boundaries and names on this map imply no position on the legal status of any country, territory or area, or on its borders.</source>
      <translation>Les limites et les noms figurant sur cette carte n’impliquent aucune prise de position quant au statut juridique des pays, territoires ou zones, ni quant au tracé de leurs frontières.</translation>
    </message>
    <message>
      <source>The boundaries were saved by a newer version of this program. Install that version to use them.</source>
      <translation>Les contours ont été enregistrés par une version plus récente de ce programme. Installez-la pour les utiliser.</translation>
    </message>
    <message>
      <source>The built-in population of {country} is approximate: older UN figures in whole thousands, split by sex as in nearby countries. For small states it can be off by a third or more. Import the UN's file before publishing counts.</source>
      <translation>{country} : la population intégrée est approximative (anciens chiffres de l’ONU arrondis au millier, répartis par sexe comme dans les pays voisins). Pour les petits États, l’erreur peut atteindre un tiers ou plus. Importez le fichier de l’ONU avant de publier des effectifs.</translation>
    </message>
    <message>
      <source>The built-in population of {country} may be off by 5% or more between {first} and {last}, because of sudden change or a large UN revision. Import the UN's file before publishing counts.</source>
      <translation>{country} : l’erreur de la population intégrée peut atteindre 5 % ou plus entre {first} et {last}, en raison d’un changement brutal ou d’une forte révision de l’ONU. Importez le fichier de l’ONU avant de publier des effectifs.</translation>
    </message>
    <message>
      <source>The built-in population table lacks {country}. Download the UN's population by age and sex from population.un.org/wpp, or use a national projection. Import it on the Population page, or with "galp population import FILE".</source>
      <translation>Le tableau de population intégré ne contient pas ce pays ({country}). Téléchargez la population par âge et sexe de l’ONU sur population.un.org/wpp, ou utilisez une projection nationale. Importez-la à la page Population, ou avec « galp population import FICHIER ».</translation>
    </message>
    <message>
      <source>The built-in table cannot be removed.</source>
      <translation>Le tableau intégré ne peut pas être retiré.</translation>
    </message>
    <message>
      <source>The built-in table is interpolated. For exact counts, download the population by single age and sex from population.un.org/wpp, or use a national projection with the columns iso3, year, age, male, female. Choose or drop all its files together: male and female, or estimates and projections.</source>
      <translation>Le tableau intégré est interpolé. Pour des effectifs exacts, téléchargez la population par année d’âge et par sexe sur population.un.org/wpp, ou utilisez une projection nationale avec les colonnes iso3, year, age, male, female. Choisissez ou déposez tous ses fichiers ensemble : hommes et femmes, ou estimations et projections.</translation>
    </message>
    <message>
      <source>The census or survey, and where it was published</source>
      <translation>Le recensement ou l’enquête, et sa publication</translation>
    </message>
    <message>
      <source>The change in a rate is from the area's own projection to the one that adds up. For the country, it is from the sum of its areas' own projections to the national one.</source>
      <translation>La variation d’un taux est l’écart entre la projection propre à la zone et sa projection calée. Pour le pays, c’est l’écart entre la somme des projections propres aux zones et la projection nationale.</translation>
    </message>
    <message>
      <source>The chosen population ({source}) does not hold {country}, so the built-in table is used.</source>
      <translation>La population choisie ({source}) ne contient pas ce pays ({country}) : le tableau intégré est donc utilisé.</translation>
    </message>
    <message>
      <source>The clipboard holds no table. Copy its cells, with their labels.</source>
      <translation>Le presse-papiers ne contient aucun tableau. Copiez ses cellules, avec leurs libellés.</translation>
    </message>
    <message>
      <source>The clipboard is empty. Copy the rates in Excel first.</source>
      <translation>Le presse-papiers est vide. Copiez d’abord les taux dans Excel.</translation>
    </message>
    <message>
      <source>The code 1 was read as male and 2 as female.</source>
      <translation>Le code 1 a été lu comme hommes, et le code 2 comme femmes.</translation>
    </message>
    <message>
      <source>The codes for sex are {codes}.</source>
      <translation>Codes de la variable de sexe ({codes}).</translation>
    </message>
    <message>
      <source>The completion rate must be a percentage between 1 and 100, such as 70, not {value:g}.</source>
      <translation>Le taux de réussite doit être un pourcentage compris entre 1 et 100, par exemple 70, et non {value:g}.</translation>
    </message>
    <message>
      <source>The compressed file is damaged. Download or copy it again.</source>
      <translation>Le fichier compressé est endommagé. Téléchargez-le ou copiez-le de nouveau.</translation>
    </message>
    <message>
      <source>The coordinates are already projected, so they are drawn as they are. Equal areas may not look equal.</source>
      <translation>Les coordonnées sont déjà projetées et sont donc tracées telles quelles. Des surfaces égales peuvent ne pas le paraître.</translation>
    </message>
    <message>
      <source>The copied cells do not fit the grid there. Nothing was changed.</source>
      <translation>Les cellules copiées ne tiennent pas à cet endroit de la grille. Rien n’a été modifié.</translation>
    </message>
    <message>
      <source>The copied cells do not match the grid's rows. Nothing was changed.</source>
      <translation>Les cellules copiées ne correspondent pas aux lignes de la grille. Rien n’a été modifié.</translation>
    </message>
    <message>
      <source>The copied headings must name the sexes, as in: Age, Male, Female, Both. Nothing was changed.</source>
      <translation>Les en-têtes copiés doivent nommer les sexes, par exemple : Âge, Hommes, Femmes, Deux sexes. Rien n’a été modifié.</translation>
    </message>
    <message>
      <source>The cost per learner must be between 0 and {most:,.0f}.</source>
      <translation>Le coût par apprenant doit être compris entre 0 et {most:,.0f}.</translation>
    </message>
    <message>
      <source>The country and its areas</source>
      <translation>Le pays et ses zones</translation>
    </message>
    <message>
      <source>The country, {name}, was taken from a title, a note or the file's name.</source>
      <translation>Le pays, {name}, a été tiré d’un titre, d’une note ou du nom du fichier.</translation>
    </message>
    <message>
      <source>The counts of these areas differ from the sum of their parts, and the parts were scaled to them: {names}.</source>
      <translation>Les effectifs de ces zones diffèrent de la somme de leurs parties, qui ont été calées sur eux : {names}.</translation>
    </message>
    <message>
      <source>The counts show that some areas are sums of others, so those were put within them: {names}.</source>
      <translation>D’après les effectifs, certaines zones sont la somme d’autres zones, qui leur ont donc été rattachées : {names}.</translation>
    </message>
    <message>
      <source>The differences between the levels and their years of schooling are assumptions, listed with the scenarios. The results show what follows from them, and are not a forecast.</source>
      <translation>Les écarts entre les niveaux et leurs années d’études sont des hypothèses, présentées avec les scénarios. Les résultats en montrent les conséquences et ne sont pas une prévision.</translation>
    </message>
    <message>
      <source>The disk is full. Free some space, or choose another drive.</source>
      <translation>Le disque est plein. Libérez de l’espace ou choisissez un autre lecteur.</translation>
    </message>
    <message>
      <source>The download's first year is {year}. After {base}, its figures may be the Wittgenstein Centre's projections. Download {base} to start from its estimates.</source>
      <translation>La première année du téléchargement est {year}. Après {base}, ses chiffres peuvent être des projections du Centre Wittgenstein. Téléchargez {base} pour partir de ses estimations.</translation>
    </message>
    <message>
      <source>The earlier tables give no drift of the shares. That needs two censuses at least {years} years apart, and not samples.</source>
      <translation>Les tableaux antérieurs ne donnent pas l’évolution des parts. Il faut pour cela deux recensements espacés d’au moins {years} ans, et non des échantillons.</translation>
    </message>
    <message>
      <source>The effort is for the sex that would be behind: {sex}.</source>
      <translation>L’effort porte sur le sexe qui serait en retard : {sex}.</translation>
    </message>
    <message>
      <source>The effort must end between {first} and {last}, not in {year}.</source>
      <translation>L’effort doit s’achever entre {first} et {last}, et non en {year}.</translation>
    </message>
    <message>
      <source>The effort starts in {year}, after the jump-off year.</source>
      <translation>L’effort commence en {year}, après l’année de base.</translation>
    </message>
    <message>
      <source>The effort starts in {year}, which is past. The answer tells what it would have taken.</source>
      <translation>L’effort commence en {year}, une année passée. La réponse indique ce qu’il aurait fallu faire.</translation>
    </message>
    <message>
      <source>The effort teaches {who} from {first} to {last}. Learners in all: {count}.</source>
      <translation>L’effort consiste à alphabétiser {who}, de {first} à {last}. Total des apprenants : {count}.</translation>
    </message>
    <message>
      <source>The entry rate is that of age 15. Only a campaign has ages.</source>
      <translation>Le taux d’entrée est celui à 15 ans. Seule une campagne a des âges.</translation>
    </message>
    <message>
      <source>The fast track's milestones are for reaching at least these levels: {levels}.</source>
      <translation>Les jalons de la voie accélérée visent au moins ces niveaux : {levels}.</translation>
    </message>
    <message>
      <source>The fertility entered by level is scaled to give the nation's.</source>
      <translation>La fécondité saisie par niveau est calée sur celle du pays.</translation>
    </message>
    <message>
      <source>The figures add up to about a thousandth of the population of {country}. Are they in thousands?</source>
      <translation>{country} : la somme des chiffres vaut environ un millième de la population. Sont-ils en milliers ?</translation>
    </message>
    <message>
      <source>The figures are in thousands, and were multiplied by 1,000.</source>
      <translation>Les chiffres sont en milliers et ont été multipliés par 1 000.</translation>
    </message>
    <message>
      <source>The figures are rounded to whole thousands, which is not exact enough for small countries and old ages. Use the original download, not a copy saved as CSV.</source>
      <translation>Les chiffres sont arrondis au millier, ce qui est grossier pour les petits pays et les âges élevés. Utilisez le fichier téléchargé d’origine, et non une copie enregistrée en CSV.</translation>
    </message>
    <message>
      <source>The figures follow from the table of {year} and the scenario's assumptions. This model gives no intervals.</source>
      <translation>Les chiffres découlent du tableau de {year} et des hypothèses du scénario. Ce modèle ne donne pas d’intervalles.</translation>
    </message>
    <message>
      <source>The figures of these regions are those of one country alone: {names}.</source>
      <translation>Les chiffres de ces régions sont ceux d’un seul pays : {names}.</translation>
    </message>
    <message>
      <source>The figures of {year} were taken.</source>
      <translation>Les chiffres de {year} ont été retenus.</translation>
    </message>
    <message>
      <source>The figures were read as proportions, and multiplied by 100.</source>
      <translation>Les chiffres ont été lus comme des proportions, et multipliés par 100.</translation>
    </message>
    <message>
      <source>The figures were read as thousands of persons.</source>
      <translation>Les chiffres ont été lus en milliers de personnes.</translation>
    </message>
    <message>
      <source>The figures were read as thousands.</source>
      <translation>Les chiffres ont été lus en milliers.</translation>
    </message>
    <message>
      <source>The file does not name its country. Which is it?</source>
      <translation>Le fichier n’indique pas son pays. Quel est-il ?</translation>
    </message>
    <message>
      <source>The file does not name its encoding, and was read as {name}.</source>
      <translation>Le fichier n’indique pas son encodage et a été lu en {name}.</translation>
    </message>
    <message>
      <source>The file does not name one year for its figures. Which is it?</source>
      <translation>Le fichier n’indique pas une année unique pour ses chiffres. Quelle est-elle ?</translation>
    </message>
    <message>
      <source>The file does not say what its figures are. Which rates are they?</source>
      <translation>Le fichier n’indique pas la nature de ses chiffres. De quels taux s’agit-il ?</translation>
    </message>
    <message>
      <source>The file gives both sexes together, and lacks males and females. Use the UN's male and female files together, or a file with both.</source>
      <translation>Le fichier donne les deux sexes réunis, sans les hommes ni les femmes. Utilisez ensemble les fichiers hommes et femmes de l’ONU, ou un fichier qui contient les deux.</translation>
    </message>
    <message>
      <source>The file has changed since it was opened. Open it again.</source>
      <translation>Le fichier a changé depuis son ouverture. Ouvrez-le de nouveau.</translation>
    </message>
    <message>
      <source>The file has changed since its choices were made in the import preview. Check that the country, the year and the area are still right.</source>
      <translation>Le fichier a changé depuis les choix faits dans l’aperçu d’importation. Vérifiez que le pays, l’année et la zone sont toujours exacts.</translation>
    </message>
    <message>
      <source>The file has more than {most:,.0f} records, or it is damaged. Split it by region, and tabulate each part.</source>
      <translation>Le fichier a plus de {most:,.0f} enregistrements, ou il est endommagé. Découpez-le par région et tabulez chaque partie.</translation>
    </message>
    <message>
      <source>The file has more than {shapes:,.0f} shapes or {points:,.0f} points. Ask for a simplified version, or simplify it in a mapping program such as QGIS.</source>
      <translation>Le fichier a plus de {shapes:,.0f} formes ou de {points:,.0f} points. Demandez une version simplifiée, ou simplifiez-le dans un logiciel de cartographie tel que QGIS.</translation>
    </message>
    <message>
      <source>The file has no LR.GALP indicators, so unmarked GALP estimates cannot be distinguished from observations. Download those indicators too.</source>
      <translation>Le fichier n’a pas d’indicateurs LR.GALP : les estimations de GALP non signalées ne se distinguent donc pas des observations. Téléchargez aussi ces indicateurs.</translation>
    </message>
    <message>
      <source>The file has no national table, so its {count:,.0f} areas were added up. Check that they make up the whole country.</source>
      <translation>Le fichier n’a pas de tableau national : ses {count:,.0f} zones ont donc été additionnées. Vérifiez qu’elles forment le pays entier.</translation>
    </message>
    <message>
      <source>The file has no national table, so its {count:,.0f} areas were added up. They hold {share:.1%} of the country's adults in {year}, as the UN estimates them.</source>
      <translation>Le fichier n’a pas de tableau national : ses {count:,.0f} zones ont donc été additionnées. Elles réunissent {share:.1%} des adultes du pays en {year}, selon l’estimation de l’ONU.</translation>
    </message>
    <message>
      <source>The file has no records.</source>
      <translation>Le fichier n’a aucun enregistrement.</translation>
    </message>
    <message>
      <source>The file has no total over its column "{heading}", so its {count} parts were added up.</source>
      <translation>Le fichier n’a pas de total pour sa colonne « {heading} » : ses {count} modalités ont donc été additionnées.</translation>
    </message>
    <message>
      <source>The file has several layers. The map uses {name}, and not {others}.</source>
      <translation>Le fichier a plusieurs couches. La carte utilise {name}, et non {others}.</translation>
    </message>
    <message>
      <source>The file has urban and rural figures that cannot be added up. Which do you want?</source>
      <translation>Le fichier a des chiffres urbains et ruraux qui ne peuvent pas être additionnés. Lesquels voulez-vous ?</translation>
    </message>
    <message>
      <source>The file holds no areas. A map needs polygons in GeoJSON, TopoJSON or a shapefile; points and lines are not enough.</source>
      <translation>Le fichier ne contient aucune zone. Une carte exige des polygones en GeoJSON, TopoJSON ou shapefile ; les points et les lignes ne suffisent pas.</translation>
    </message>
    <message>
      <source>The file holds only regions. It needs countries, with males and females separately.</source>
      <translation>Le fichier ne contient que des régions. Il faut des pays, avec les hommes et les femmes séparés.</translation>
    </message>
    <message>
      <source>The file holds other variants ({names}), but no estimates or medium variant. To use one of them, keep its rows alone and empty the variant column.</source>
      <translation>Le fichier contient d’autres variantes ({names}), mais ni estimations ni variante moyenne. Pour utiliser l’une d’elles, ne gardez que ses lignes et videz la colonne des variantes.</translation>
    </message>
    <message>
      <source>The file holds several countries: {names}. Which one?</source>
      <translation>Le fichier contient plusieurs pays : {names}. Lequel choisir ?</translation>
    </message>
    <message>
      <source>The file holds several scenarios: {names}. Which one?</source>
      <translation>Le fichier contient plusieurs scénarios : {names}. Lequel choisir ?</translation>
    </message>
    <message>
      <source>The file holds several tables, and this one was read: {table}. Others: {others}.</source>
      <translation>Le fichier contient plusieurs tableaux ; celui-ci a été lu : {table}. Autres : {others}.</translation>
    </message>
    <message>
      <source>The file holds several years: {years}. Which one?</source>
      <translation>Le fichier contient plusieurs années : {years}. Laquelle choisir ?</translation>
    </message>
    <message>
      <source>The file is damaged or cut short, or it is not in the format that its name says. Copy or download it again.</source>
      <translation>Le fichier est endommagé ou tronqué, ou n’est pas au format qu’indique son nom. Copiez-le ou téléchargez-le de nouveau.</translation>
    </message>
    <message>
      <source>The file is damaged or cut short. Download it again.</source>
      <translation>Le fichier est endommagé ou tronqué. Téléchargez-le de nouveau.</translation>
    </message>
    <message>
      <source>The file is damaged or incomplete. Get a new copy, or save it again as GeoJSON or as a shapefile.</source>
      <translation>Le fichier est endommagé ou incomplet. Procurez-vous une nouvelle copie, ou réenregistrez-le en GeoJSON ou en shapefile.</translation>
    </message>
    <message>
      <source>The file is damaged, cut short or not a workbook. Download it again, or open it in Excel and save it as .xlsx.</source>
      <translation>Le fichier est endommagé, tronqué ou n’est pas un classeur. Téléchargez-le de nouveau, ou ouvrez-le dans Excel et enregistrez-le en .xlsx.</translation>
    </message>
    <message>
      <source>The file is damaged, incomplete or locked by a password. Get a new copy.</source>
      <translation>Le fichier est endommagé, incomplet ou protégé par un mot de passe. Procurez-vous une nouvelle copie.</translation>
    </message>
    <message>
      <source>The file is empty. Choose another one.</source>
      <translation>Le fichier est vide. Choisissez-en un autre.</translation>
    </message>
    <message>
      <source>The file is larger than {most:,.0f} GB. Save only the variables that you need in a new file.</source>
      <translation>Le fichier dépasse {most:,.0f} Go. Enregistrez dans un nouveau fichier les seules variables utiles.</translation>
    </message>
    <message>
      <source>The file is larger than {most:,.0f} MB. Ask for a simplified version, or simplify it in a mapping program such as QGIS.</source>
      <translation>Le fichier dépasse {most:,.0f} Mo. Demandez une version simplifiée, ou simplifiez-le dans un logiciel de cartographie tel que QGIS.</translation>
    </message>
    <message>
      <source>The file names no country. Add a column "iso3", or choose the country.</source>
      <translation>Le fichier n’indique aucun pays. Ajoutez une colonne « iso3 » ou choisissez le pays.</translation>
    </message>
    <message>
      <source>The file names {name}, but the table was read as {given}.</source>
      <translation>Le fichier indique « {name} », mais le tableau a été lu comme « {given} ».</translation>
    </message>
    <message>
      <source>The file prints nothing to check against: it has no totals of the figures that were read.</source>
      <translation>Le fichier ne permet aucun contrôle : il ne donne aucun total des chiffres lus.</translation>
    </message>
    <message>
      <source>The file says "{name}", but the table was read as the whole country. If that is right, tick Whole country in the import preview, or give --select "whole country". If not, name the area or the group in the preview.</source>
      <translation>Le fichier mentionne « {name} », mais le tableau a été lu comme portant sur le pays entier. Si c’est exact, cochez « Pays entier » dans l’aperçu d’importation, ou indiquez --select "whole country". Sinon, nommez la zone ou le groupe dans l’aperçu.</translation>
    </message>
    <message>
      <source>The file seems to give latitude before longitude, so the two were exchanged. Check that the map looks right.</source>
      <translation>Le fichier semble donner la latitude avant la longitude : elles ont donc été interverties. Vérifiez l’aspect de la carte.</translation>
    </message>
    <message>
      <source>The file sets nothing. Give at least a base, as in: base = "get".</source>
      <translation>Le fichier ne définit rien. Indiquez au moins une base, par exemple : base = "get".</translation>
    </message>
    <message>
      <source>The file was read with the choices last made for it in the import preview.</source>
      <translation>Le fichier a été lu avec les derniers choix faits pour lui dans l’aperçu d’importation.</translation>
    </message>
    <message>
      <source>The file's layout has changed, so the roles set for its rows and columns no longer apply. Check it in the import preview.</source>
      <translation>La disposition du fichier a changé : les rôles donnés à ses lignes et colonnes ne s’appliquent plus. Vérifiez-le dans l’aperçu d’importation.</translation>
    </message>
    <message>
      <source>The file's {count:,.0f} smaller areas add up to {share:.1%} of this table, so they were not used to check it.</source>
      <translation>Les {count:,.0f} zones plus petites du fichier représentent {share:.1%} de ce tableau : elles n’ont donc pas servi à le contrôler.</translation>
    </message>
    <message>
      <source>The files hold no observation as asked.</source>
      <translation>Les fichiers ne contiennent aucune observation qui réponde à la demande.</translation>
    </message>
    <message>
      <source>The files hold several countries: {names}. Name one with --country.</source>
      <translation>Les fichiers contiennent plusieurs pays : {names}. Indiquez-en un avec --country.</translation>
    </message>
    <message>
      <source>The first and last years must lie between {first} and {last}, in that order.</source>
      <translation>La première et la dernière année doivent se situer entre {first} et {last}, dans cet ordre.</translation>
    </message>
    <message>
      <source>The first later year in which the target can be met is {year}.</source>
      <translation>La cible peut être atteinte au plus tôt en {year}.</translation>
    </message>
    <message>
      <source>The first line must give the names of the variables, with commas, semicolons or tabs between them.</source>
      <translation>La première ligne doit donner les noms des variables, séparés par des virgules, des points-virgules ou des tabulations.</translation>
    </message>
    <message>
      <source>The first observation is from {year}. Much earlier years are based on its older cohorts alone.</source>
      <translation>La première observation date de {year}. Les années bien antérieures ne reposent que sur ses cohortes les plus âgées.</translation>
    </message>
    <message>
      <source>The first {shown} of {count} areas. The workbook has all.</source>
      <translation>Les {shown} premières zones sur {count}. Le classeur les donne toutes.</translation>
    </message>
    <message>
      <source>The fit has no misses to measure errors by, so there are no tests. Add another table.</source>
      <translation>L’ajustement ne laisse aucun résidu pour mesurer les erreurs : il n’y a donc pas de tests. Ajoutez un autre tableau.</translation>
    </message>
    <message>
      <source>The folder for temporary files, {folder}, is full or cannot be used ({reason}). Free some space on its drive, or save the results as CSV.</source>
      <translation>Le dossier des fichiers temporaires, {folder}, est plein ou inutilisable ({reason}). Libérez de l’espace sur son lecteur, ou enregistrez les résultats en CSV.</translation>
    </message>
    <message>
      <source>The four tables are on the clipboard. Paste them into Excel.</source>
      <translation>Les quatre tableaux sont dans le presse-papiers. Collez-les dans Excel.</translation>
    </message>
    <message>
      <source>The further campaign that would meet the target</source>
      <translation>La campagne supplémentaire qui permettrait d’atteindre la cible</translation>
    </message>
    <message>
      <source>The gain between the table's two youngest cohorts at each level goes on.</source>
      <translation>À chaque niveau, le progrès entre les deux plus jeunes cohortes du tableau se poursuit.</translation>
    </message>
    <message>
      <source>The gap is not a multiple of five years, so later rates are graduated.</source>
      <translation>L’intervalle n’est pas un multiple de cinq ans : les taux les plus récents sont donc lissés.</translation>
    </message>
    <message>
      <source>The given areas do not cover everybody. The rest is shown as: {names}.</source>
      <translation>Les zones fournies ne couvrent pas toute la population. Le reste figure sous : {names}.</translation>
    </message>
    <message>
      <source>The global trend, but at least 99% primary by 2015, 50% secondary by 2030, and 90% secondary and 60% tertiary by 2050.</source>
      <translation>La tendance mondiale, avec au moins 99 % au primaire en 2015, 50 % au secondaire en 2030, puis 90 % au secondaire et 60 % au supérieur en 2050.</translation>
    </message>
    <message>
      <source>The goal halves the number, not the rate.</source>
      <translation>L’objectif réduit de moitié le nombre, et non le taux.</translation>
    </message>
    <message>
      <source>The goal halves the rate, not the number.</source>
      <translation>L’objectif réduit de moitié le taux, et non le nombre.</translation>
    </message>
    <message>
      <source>The grid of education by fertility</source>
      <translation>Grille croisant instruction et fécondité</translation>
    </message>
    <message>
      <source>The grid shows the rates in use. Cells that you have set are shaded.</source>
      <translation>La grille montre les taux en vigueur. Vos saisies sont colorées.</translation>
    </message>
    <message>
      <source>The group {ages} stands for {other}.</source>
      <translation>Le groupe {ages} tient lieu de {other}.</translation>
    </message>
    <message>
      <source>The header lacks these columns: {names}. Add them.</source>
      <translation>Ces colonnes manquent dans l’en-tête : {names}. Ajoutez-les.</translation>
    </message>
    <message>
      <source>The imputed rate must be a percentage, such as 99.</source>
      <translation>Le taux imputé doit être un pourcentage, par exemple 99.</translation>
    </message>
    <message>
      <source>The intake to "{level}" needs an enrolment ratio, or else the shares still in school at 5-9, 10-14, 15-19 and 20-24, none above the one before.</source>
      <translation>L’admission au niveau « {level} » exige un taux de scolarisation, ou bien les parts encore scolarisées à 5-9, 10-14, 15-19 et 20-24 ans, aucune ne dépassant la précédente.</translation>
    </message>
    <message>
      <source>The intervals take the population as given.</source>
      <translation>Les intervalles supposent la population connue.</translation>
    </message>
    <message>
      <source>The jump-off year is fitted to the observations, and cannot be set.</source>
      <translation>L’année de base est ajustée aux observations et ne peut pas être modifiée.</translation>
    </message>
    <message>
      <source>The jump-off year is observed, and cannot be set.</source>
      <translation>L’année de base est observée et ne peut pas être modifiée.</translation>
    </message>
    <message>
      <source>The labels of this PC-Axis file call for {expected:,.0f} figures, but it has {found:,.0f}. Download it again.</source>
      <translation>Les libellés de ce fichier PC-Axis annoncent {expected:,.0f} chiffres, mais il en contient {found:,.0f}. Téléchargez-le de nouveau.</translation>
    </message>
    <message>
      <source>The language changes at the next start.</source>
      <translation>La langue changera au prochain démarrage.</translation>
    </message>
    <message>
      <source>The largest number in one area is {count} ({area}).</source>
      <translation>La zone qui compte le plus d’analphabètes ({area}) en a {count}.</translation>
    </message>
    <message>
      <source>The largest revisions</source>
      <translation>Les plus fortes révisions</translation>
    </message>
    <message>
      <source>The largest revisions, and the years removed and added</source>
      <translation>Les plus fortes révisions, et les années retirées ou ajoutées</translation>
    </message>
    <message>
      <source>The last age group was taken as {age} and over, and spread up to 100+ by the built-in age pattern.</source>
      <translation>Le dernier groupe d’âge a été lu comme {age} ans et plus, et ventilé jusqu’à 100+ selon le profil par âge intégré.</translation>
    </message>
    <message>
      <source>The last observed rate stands in the row of {ages}, and was read as that group's. It may be the rate of all ages from {age}: check it in the original census or survey.</source>
      <translation>Le dernier taux observé figure à la ligne {ages} et a été lu comme celui de ce groupe. C’est peut-être le taux de tous les âges à partir de {age} ans : vérifiez-le dans le recensement ou l’enquête d’origine.</translation>
    </message>
    <message>
      <source>The last observed rate was read as that of {ages}, since the printed rate of 15+ then agrees with the groups.</source>
      <translation>Le dernier taux observé a été lu comme celui des {ages} ans, car le taux des 15 ans et plus du fichier concorde alors avec les groupes.</translation>
    </message>
    <message>
      <source>The last year must be between {first} and {last}, not {year}.</source>
      <translation>La dernière année doit être comprise entre {first} et {last}, et non {year}.</translation>
    </message>
    <message>
      <source>The last year must be {year} or earlier.</source>
      <translation>La dernière année ne peut pas dépasser {year}.</translation>
    </message>
    <message>
      <source>The last year must be {year} or later.</source>
      <translation>La dernière année ne peut pas précéder {year}.</translation>
    </message>
    <message>
      <source>The latest observation by age was read, that of {year}. The file also has: {years}.</source>
      <translation>La dernière observation par âge a été lue, celle de {year}. Le fichier contient aussi : {years}.</translation>
    </message>
    <message>
      <source>The latest published rate is {published:.1%} ({sex}, {ages}, {year}). The pooled series gives {series:.1%}, a difference of {points:+z.1f} points.{caveat}</source>
      <translation>Le dernier taux publié est de {published:.1%} ({sex}, {ages}, {year}). La série combinée donne {series:.1%} (écart en points : {points:+z.1f}).{caveat}</translation>
    </message>
    <message>
      <source>The latest usable observation is from {year}.</source>
      <translation>La dernière observation utilisable date de {year}.</translation>
    </message>
    <message>
      <source>The learners at ages {ages} include people who were never observed. Their share of the learners is a guess, so choose younger ages.</source>
      <translation>Les apprenants de {ages} ans comprennent des personnes jamais observées. Leur part parmi les apprenants est une supposition : choisissez des âges plus jeunes.</translation>
    </message>
    <message>
      <source>The levels of {sex}, ages {ages}, add up to {total:,.1f}. Percentages must add up to 100 for each sex and age. Or give numbers of persons.</source>
      <translation>{sex}, {ages} ans : la somme des niveaux est de {total:,.1f}. Celle des pourcentages doit faire 100 pour chaque sexe et chaque âge. Sinon, donnez des effectifs.</translation>
    </message>
    <message>
      <source>The levels' names do not tell their order. It was taken to be, from the lowest: {levels}.</source>
      <translation>Les noms des niveaux n’indiquent pas leur ordre. Ordre retenu, à partir du plus bas : {levels}.</translation>
    </message>
    <message>
      <source>The levels' rates are scaled to give the UN's births, so only their proportions count. To set them directly, choose "{mode}" under Rules.</source>
      <translation>Les taux des niveaux sont calés sur les naissances de l’ONU : seuls leurs rapports comptent. Pour les fixer, choisissez « {mode} » sous Règles.</translation>
    </message>
    <message>
      <source>The library and the listed files have other observations of {place} than these results use. {changes}</source>
      <translation>{place} : la bibliothèque et les fichiers de la liste ont d’autres observations que celles de ces résultats. {changes}</translation>
    </message>
    <message>
      <source>The library entry "{name}" is damaged or missing. Import its file again, or remove the entry.</source>
      <translation>L’entrée « {name} » de la bibliothèque est endommagée ou introuvable. Importez de nouveau son fichier, ou retirez-la.</translation>
    </message>
    <message>
      <source>The library has another version of this table, from {file}.</source>
      <translation>La bibliothèque a une autre version de ce tableau, tirée de {file}.</translation>
    </message>
    <message>
      <source>The library has no observation of literacy. Give files, or download SDG.zip from {page} and import it with "galp data import SDG.zip".</source>
      <translation>La bibliothèque n’a aucune observation de l’alphabétisation. Indiquez des fichiers, ou téléchargez SDG.zip depuis {page} et importez-le avec « galp data import SDG.zip ».</translation>
    </message>
    <message>
      <source>The library has no observation of {place}. Download SDG.zip from {page}, and import it with "galp data import SDG.zip".</source>
      <translation>{place} : la bibliothèque n’a aucune observation. Téléchargez SDG.zip depuis {page} et importez-le avec « galp data import SDG.zip ».</translation>
    </message>
    <message>
      <source>The library has no single entry called "{name}". It has: {known}.</source>
      <translation>« {name} » ne désigne pas une entrée unique de la bibliothèque. Elle contient : {known}.</translation>
    </message>
    <message>
      <source>The library has no such area. It has: {names}.</source>
      <translation>La bibliothèque n’a pas cette zone. Elle contient : {names}.</translation>
    </message>
    <message>
      <source>The library has no such observations. Give files as INPUT, or add them with: galp data import FILE</source>
      <translation>La bibliothèque n’a pas de telles observations. Indiquez des fichiers comme INPUT, ou ajoutez-les avec : galp data import FICHIER</translation>
    </message>
    <message>
      <source>The library has no such table by level of education for {country}. Import one with "galp data import FILE".</source>
      <translation>{country} : la bibliothèque n’a pas un tel tableau par niveau d’instruction. Importez-en un avec « galp data import FICHIER ».</translation>
    </message>
    <message>
      <source>The library has no tables of areas. Open their files, or tabulate a survey by region and keep all its areas.</source>
      <translation>La bibliothèque n’a aucun tableau par zone. Ouvrez leurs fichiers, ou tabulez une enquête par région et gardez toutes ses zones.</translation>
    </message>
    <message>
      <source>The library has only some age groups for {place}, so the pooled base fills in the table.</source>
      <translation>{place} : la bibliothèque n’a que certains groupes d’âge ; la base combinée complète donc le tableau.</translation>
    </message>
    <message>
      <source>The library has tables of {place} for {years}.</source>
      <translation>{place} : la bibliothèque a des tableaux pour {years}.</translation>
    </message>
    <message>
      <source>The library is empty. UIS's SDG.zip is at {page}</source>
      <translation>La bibliothèque est vide. Le fichier SDG.zip de l’ISU se trouve sur {page}</translation>
    </message>
    <message>
      <source>The library keeps one year of a download. This picks any country and year.</source>
      <translation>La bibliothèque ne garde qu’une année d’un téléchargement. Choisissez ici n’importe quels pays et année.</translation>
    </message>
    <message>
      <source>The listed table of {year} is not among the observations. {reason}</source>
      <translation>Le tableau de {year} de la liste ne fait pas partie des observations. {reason}</translation>
    </message>
    <message>
      <source>The listed tables and the library</source>
      <translation>Les tableaux de la liste et la bibliothèque</translation>
    </message>
    <message>
      <source>The lowest adult literacy rates in {year}</source>
      <translation>Les plus faibles taux d’alphabétisation des adultes en {year}</translation>
    </message>
    <message>
      <source>The lowest and the highest area, ages {ages}</source>
      <translation>Zones aux taux extrêmes, {ages}</translation>
    </message>
    <message>
      <source>The lowest level is "{name}". If the table leaves out the people who never went to school, add them as a level.</source>
      <translation>Le niveau le plus bas est « {name} ». Si le tableau omet les personnes jamais scolarisées, ajoutez-les comme un niveau.</translation>
    </message>
    <message>
      <source>The map could not be drawn on this computer ({reason}). Its figures are below.</source>
      <translation>La carte n’a pas pu être tracée sur cet ordinateur ({reason}). Ses chiffres figurent ci-dessous.</translation>
    </message>
    <message>
      <source>The map of the world shows whole countries, and here are none.</source>
      <translation>La carte du monde montre des pays entiers, et il n’y en a aucun ici.</translation>
    </message>
    <message>
      <source>The milestones are far above the trend: by {year}, no men or no women aged 30-34 stop at "{level}", since all who reach it must go on.</source>
      <translation>Les jalons dépassent de loin la tendance : en {year}, plus aucun homme ou plus aucune femme de 30-34 ans ne s’arrête au niveau « {level} », car tous ceux qui l’atteignent doivent poursuivre.</translation>
    </message>
    <message>
      <source>The most illiterate adults in {year}</source>
      <translation>Les plus grands nombres d’adultes analphabètes en {year}</translation>
    </message>
    <message>
      <source>The name "{name}" does not tell where this level stands. What is the order of the levels, from the lowest?</source>
      <translation>Le nom « {name} » n’indique pas le rang de ce niveau. Quel est l’ordre des niveaux, à partir du plus bas ?</translation>
    </message>
    <message>
      <source>The names of the areas in {name} are in a .dbf file with the same name, which is missing. Keep all the files of a shapefile together.</source>
      <translation>Les noms des zones de {name} sont dans un fichier .dbf du même nom, qui manque. Gardez ensemble tous les fichiers d’un shapefile.</translation>
    </message>
    <message>
      <source>The nation's fertility did not fall in the ten years before the base, so no level's falls here, and the rapid and slow declines are the same. Enter each level's own change.</source>
      <translation>La fécondité du pays n’a pas baissé dans les dix ans précédant l’année de base : elle ne baisse donc ici à aucun niveau, et les baisses rapide et lente sont identiques. Saisissez la variation de chaque niveau.</translation>
    </message>
    <message>
      <source>The national target, and half a child less after the first period.</source>
      <translation>La cible nationale, moins un demi-enfant après la première période.</translation>
    </message>
    <message>
      <source>The national target, and half a child more after the first period.</source>
      <translation>La cible nationale, plus un demi-enfant après la première période.</translation>
    </message>
    <message>
      <source>The national trend runs too far: by {year}, no men or no women aged 30-34 stop at "{level}". It is meant for about 30 years.</source>
      <translation>La tendance nationale va trop loin : en {year}, plus aucun homme ou plus aucune femme de 30-34 ans ne s’arrête au niveau « {level} ». Elle est conçue pour une trentaine d’années.</translation>
    </message>
    <message>
      <source>The new scenario "{name}" has the base {base}, your entry rates, and these as its only adult transitions. Step 3 shows them.</source>
      <translation>Le nouveau scénario « {name} » a la base {base}, vos taux d’entrée et ces seules transitions des adultes. L’étape 3 les affiche.</translation>
    </message>
    <message>
      <source>The number of adults to teach is unknown: some were never observed.</source>
      <translation>Le nombre d’adultes à alphabétiser est inconnu : certains n’ont jamais été observés.</translation>
    </message>
    <message>
      <source>The number of people is unknown: some of them were never observed.</source>
      <translation>Le nombre de personnes est inconnu : certaines n’ont jamais été observées.</translation>
    </message>
    <message>
      <source>The number of people to teach up to {year} is {count}; without this effort, the rate would be {rate}.</source>
      <translation>Le nombre de personnes à alphabétiser d’ici à {year} s’élève à {count} ; sans cet effort, le taux serait de {rate}.</translation>
    </message>
    <message>
      <source>The number of persons is missing. Fill it in, with 0 for nobody.</source>
      <translation>Le nombre de personnes manque. Saisissez-le, avec 0 pour un effectif nul.</translation>
    </message>
    <message>
      <source>The number who are illiterate falls from {before} to {after}.</source>
      <translation>Le nombre d’analphabètes diminue, passant de {before} à {after}.</translation>
    </message>
    <message>
      <source>The number who are illiterate is about {after} in both years.</source>
      <translation>Le nombre d’analphabètes est d’environ {after} aux deux dates.</translation>
    </message>
    <message>
      <source>The number who are illiterate is about {after}.</source>
      <translation>Le nombre d’analphabètes est d’environ {after}.</translation>
    </message>
    <message>
      <source>The number who are illiterate is about {count}. Countries with data hold {share} of the adults, and the rates of the others are imputed.</source>
      <translation>Le nombre d’analphabètes est d’environ {count}. Les pays avec données réunissent {share} des adultes, et les taux des autres sont imputés.</translation>
    </message>
    <message>
      <source>The number who are illiterate is about {count}. This counts only the countries with data, which hold {share} of the adults.</source>
      <translation>Le nombre d’analphabètes est d’environ {count}. Ce chiffre ne porte que sur les pays avec données, qui réunissent {share} des adultes.</translation>
    </message>
    <message>
      <source>The number who are illiterate rises from {before} to {after}.</source>
      <translation>Le nombre d’analphabètes augmente, passant de {before} à {after}.</translation>
    </message>
    <message>
      <source>The observation of {year} ({file}) is left out. Reason: {reason}</source>
      <translation>L’observation de {year} ({file}) est écartée. Motif : {reason}</translation>
    </message>
    <message>
      <source>The odds of being literate at age 15 rise by {entry:.1%} a year, the pace common to all countries, and each cohort's odds rise by {learning:.1%} a year at ages {ages}.</source>
      <translation>La cote (alphabètes sur analphabètes) à 15 ans augmente de {entry:.1%} par an, rythme commun à tous les pays, et celle de chaque cohorte de {learning:.1%} par an à {ages} ans.</translation>
    </message>
    <message>
      <source>The odds of living in a town changed by over {most:.0%} a year in these areas, perhaps because places were reclassified. Their drift is limited to that pace: {names}.</source>
      <translation>Le rapport des urbains aux ruraux a varié de plus de {most:.0%} par an dans ces zones, peut-être du fait de localités reclassées. Leur évolution est limitée à ce rythme : {names}.</translation>
    </message>
    <message>
      <source>The old are far more literate than the young, which is rare. Check in the import preview that the literate and the illiterate were not taken for each other.</source>
      <translation>Les personnes âgées sont bien plus alphabétisées que les jeunes, ce qui est rare. Vérifiez dans l’aperçu d’importation qu’alphabètes et analphabètes n’ont pas été intervertis.</translation>
    </message>
    <message>
      <source>The only scenario cannot be deleted.</source>
      <translation>L’unique scénario ne peut pas être supprimé.</translation>
    </message>
    <message>
      <source>The open age group is {ages}, but it must start at 50 or above. Give finer groups.</source>
      <translation>Le groupe d’âge ouvert est {ages}, mais il doit commencer à 50 ans ou plus. Donnez des groupes plus fins.</translation>
    </message>
    <message>
      <source>The open group {ages} hides most of the pattern by age.</source>
      <translation>Le groupe ouvert {ages} masque l’essentiel du profil par âge.</translation>
    </message>
    <message>
      <source>The open table uses: {source}</source>
      <translation>Le tableau ouvert utilise : {source}</translation>
    </message>
    <message>
      <source>The open tables now use these data. Undo takes that back.</source>
      <translation>Les tableaux ouverts utilisent désormais ces données. Pour revenir en arrière : Édition, Annuler.</translation>
    </message>
    <message>
      <source>The other figures of this brief do not include this effort.</source>
      <translation>Les autres chiffres de cette fiche ne tiennent pas compte de cet effort.</translation>
    </message>
    <message>
      <source>The other observations contradict that of {year}. It gives {observed:.1%} ({sex}, {ages}), where they would give {expected:.1%}. Was literacy measured in the same way?</source>
      <translation>Les autres observations contredisent celle de {year}. Elle donne {observed:.1%} ({sex}, {ages}), là où elles donneraient {expected:.1%}. L’alphabétisation a-t-elle été mesurée de la même façon ?</translation>
    </message>
    <message>
      <source>The pages of the preview, to share.</source>
      <translation>Les pages de l’aperçu, à diffuser.</translation>
    </message>
    <message>
      <source>The picture is on the clipboard.</source>
      <translation>L’image est dans le presse-papiers.</translation>
    </message>
    <message>
      <source>The places under "With data" on the left: the listed tables and the library.</source>
      <translation>Les territoires sous « Avec données », à gauche : les tableaux de la liste et la bibliothèque.</translation>
    </message>
    <message>
      <source>The pooled base (not part of GALP) did best in two of three tests on hidden years. It uses the year {year} alone.</source>
      <translation>La base combinée (hors GALP) arrive en tête de deux tests sur trois, sur des années masquées. Elle repose sur la seule année {year}.</translation>
    </message>
    <message>
      <source>The pooled base (not part of GALP) did best in two of three tests on hidden years. It uses {count} observations, from {first} to {last}.</source>
      <translation>La base combinée (hors GALP) arrive en tête de deux tests sur trois, sur des années masquées. Elle repose sur {count} observations, de {first} à {last}.</translation>
    </message>
    <message>
      <source>The pooled base does not use this graduation. See the page Evidence.</source>
      <translation>La base combinée n’utilise pas ce lissage. Voir la page « Données observées ».</translation>
    </message>
    <message>
      <source>The pooled base is fitted to the country's observations. Each area keeps its distance from the country in the jump-off year, and its entering cohorts progress at a common pace.</source>
      <translation>La base combinée est ajustée aux observations du pays. Chaque zone garde son écart au pays de l’année de base, et ses nouvelles cohortes progressent à un rythme commun.</translation>
    </message>
    <message>
      <source>The pooled base is not part of GALP. It does not start from one table: it fits a level for each cohort and a change for each year to all the observations in use. Its rates may therefore differ from the observed ones, also in the jump-off year. A scenario's rules come on top of the fit, after the jump-off year. Counts are the rates times the population.</source>
      <translation>La base combinée ne fait pas partie de GALP. Elle ne part pas d’un seul tableau : elle ajuste un niveau par cohorte et une variation par année à toutes les observations utilisées. Ses taux peuvent donc différer des taux observés, y compris l’année de base. Les règles d’un scénario s’ajoutent à cet ajustement, après l’année de base. Les effectifs sont le produit des taux par la population.</translation>
    </message>
    <message>
      <source>The pooled base is not part of GALP. It is fitted to the observations of {years}.</source>
      <translation>La base combinée ne fait pas partie de GALP. Elle est ajustée aux observations de {years}.</translation>
    </message>
    <message>
      <source>The pooled base needs one observation at least. Take one back in.</source>
      <translation>La base combinée exige au moins une observation. Réintégrez-en une.</translation>
    </message>
    <message>
      <source>The pooled base's drift: {sex}</source>
      <translation>Dérive de la base combinée : {sex}</translation>
    </message>
    <message>
      <source>The pooled base's fit is given as values: its rates in the jump-off year, its rates at age 15, its yearly drift, and the results before the jump-off. From there on, the scenario's rules, the cohorts and the sheet Results are formulas.</source>
      <translation>L’ajustement de la base combinée est donné en valeurs : ses taux de l’année de base, ses taux à 15 ans, sa dérive annuelle et les résultats antérieurs à l’année de base. Au-delà, les règles du scénario, les cohortes et la feuille Results sont des formules.</translation>
    </message>
    <message>
      <source>The pooled base's rates</source>
      <translation>Taux de la base combinée</translation>
    </message>
    <message>
      <source>The pooled base's rates by age, {year} (%)</source>
      <translation>Taux de la base combinée par âge, {year} (%)</translation>
    </message>
    <message>
      <source>The population ({source}) covers {first} to {last}, but the jump-off year is {year}. Check the year, or use a population that includes it.</source>
      <translation>La population ({source}) va de {first} à {last}, mais l’année de base est {year}. Vérifiez l’année ou utilisez une population qui la comprend.</translation>
    </message>
    <message>
      <source>The population ({source}) covers {first} to {last}, but the projection needs {start} to {end}. Shorten the projection, or add the missing years.</source>
      <translation>La population ({source}) va de {first} à {last}, mais la projection exige les années {start} à {end}. Raccourcissez la projection ou ajoutez les années manquantes.</translation>
    </message>
    <message>
      <source>The population allows a projection only to {year}.</source>
      <translation>La population ne permet une projection que jusqu’en {year}.</translation>
    </message>
    <message>
      <source>The population by age and sex is the UN's. Only its education changes.</source>
      <translation>La population par âge et sexe est celle de l’ONU. Seule son instruction change.</translation>
    </message>
    <message>
      <source>The population grows from {before} to {after}.</source>
      <translation>La population augmente, passant de {before} à {after}.</translation>
    </message>
    <message>
      <source>The population is about {after} in both years.</source>
      <translation>La population est d’environ {after} aux deux dates.</translation>
    </message>
    <message>
      <source>The population is divided by sex, five-year age group and highest level of education, and moved on five years at a time. Young people can rise to a higher level, and nobody falls to a lower one. Each level has its own fertility, mortality and migration.</source>
      <translation>La population est répartie par sexe, groupe d’âge quinquennal et plus haut niveau d’instruction atteint, puis projetée de cinq ans en cinq ans. Les jeunes peuvent accéder à un niveau plus élevé, et personne ne redescend. Chaque niveau a sa fécondité, sa mortalité et ses migrations.</translation>
    </message>
    <message>
      <source>The population is given for {given}. That of {wanted} is the mean of the two years around it.</source>
      <translation>La population est donnée au {given}. Celle du {wanted} est la moyenne des deux années qui l’encadrent.</translation>
    </message>
    <message>
      <source>The population is the UN's, and only its education changes</source>
      <translation>La population est celle de l’ONU ; seule son instruction change</translation>
    </message>
    <message>
      <source>The population is {after}.</source>
      <translation>La population s’élève à {after}.</translation>
    </message>
    <message>
      <source>The population shrinks from {before} to {after}.</source>
      <translation>La population diminue, passant de {before} à {after}.</translation>
    </message>
    <message>
      <source>The printed rate is {printed:g}, but those of its areas lie between {low:g} and {high:g}.</source>
      <translation>Le taux du fichier est de {printed:g}, mais ceux de ses zones sont compris entre {low:g} et {high:g}.</translation>
    </message>
    <message>
      <source>The printed rate means that {printed:.1%} are literate, but the figures that were read give {found:.1%}.</source>
      <translation>Le taux du fichier correspond à {printed:.1%} d’alphabètes, mais les chiffres lus donnent {found:.1%}.</translation>
    </message>
    <message>
      <source>The project holds their figures. To change how they are used, open the files again. Your scenarios, target and boundaries are then kept.</source>
      <translation>Le projet contient leurs chiffres. Pour en changer l’usage, rouvrez les fichiers. Vos scénarios, votre cible et vos contours seront conservés.</translation>
    </message>
    <message>
      <source>The projection has no results for {year}.</source>
      <translation>La projection n’a pas de résultats pour {year}.</translation>
    </message>
    <message>
      <source>The projection moves in steps of five years from {first}, and ends in {last}.</source>
      <translation>La projection avance par pas de cinq ans à partir de {first} et s’achève en {last}.</translation>
    </message>
    <message>
      <source>The projection moves in steps of five years. The figures for {year} are interpolated along a straight line between {before} and {after}.</source>
      <translation>La projection avance par pas de cinq ans. Les chiffres de {year} sont interpolés linéairement entre {before} et {after}.</translation>
    </message>
    <message>
      <source>The projection starts from the table's own counts.</source>
      <translation>La projection part des effectifs du tableau.</translation>
    </message>
    <message>
      <source>The publishers of the data do not endorse the results of this report.</source>
      <translation>Les producteurs des données ne cautionnent pas les résultats de ce rapport.</translation>
    </message>
    <message>
      <source>The rate at age 15 follows the trend of the 16 youngest cohorts.</source>
      <translation>Le taux à 15 ans suit la tendance des 16 plus jeunes cohortes.</translation>
    </message>
    <message>
      <source>The rate at ages {ages} is not between 0 and 100%.</source>
      <translation>Le taux à {ages} ans n’est pas compris entre 0 et 100 %.</translation>
    </message>
    <message>
      <source>The rates are marked as UIS estimates, though not as GALP's. Check the source.</source>
      <translation>Les taux sont signalés comme des estimations de l’ISU, mais pas de GALP. Vérifiez la source.</translation>
    </message>
    <message>
      <source>The rates of the table's age groups are spread over single ages along a smooth curve, on which each group has its observed rate.</source>
      <translation>Les taux des groupes d’âge du tableau sont ventilés par année d’âge selon une courbe lisse, sur laquelle chaque groupe a son taux observé.</translation>
    </message>
    <message>
      <source>The rates of the table's age groups are spread over single ages along straight lines, then adjusted so that each group has its observed rate again.</source>
      <translation>Les taux des groupes d’âge du tableau sont ventilés par année d’âge par interpolation linéaire, puis ajustés pour que chaque groupe retrouve son taux observé.</translation>
    </message>
    <message>
      <source>The rates of {year} come from two downloads: {newer}, and {older} for those that it lacks.</source>
      <translation>Les taux de {year} viennent de deux téléchargements : {newer}, et {older} pour ceux qui y manquent.</translation>
    </message>
    <message>
      <source>The rates were read as per person, and multiplied by 1,000.</source>
      <translation>Les taux ont été lus par personne, et multipliés par 1 000.</translation>
    </message>
    <message>
      <source>The rates were read as proportions, from 0 to 1.</source>
      <translation>Les taux ont été lus comme des proportions, de 0 à 1.</translation>
    </message>
    <message>
      <source>The reading agrees with the file's 1 printed total.</source>
      <translation>La lecture concorde avec l’unique total du fichier.</translation>
    </message>
    <message>
      <source>The reading agrees with the file's {count:,.0f} printed totals.</source>
      <translation>La lecture concorde avec les {count:,.0f} totaux du fichier.</translation>
    </message>
    <message>
      <source>The reading disagrees at cell {cell}: {fault}</source>
      <translation>La lecture ne concorde pas à la cellule {cell} : {fault}</translation>
    </message>
    <message>
      <source>The recipe that you last used for files with these variables is used again.</source>
      <translation>Vos derniers réglages pour des fichiers ayant ces variables sont repris.</translation>
    </message>
    <message>
      <source>The records are</source>
      <translation>Personnes du fichier</translation>
    </message>
    <message>
      <source>The refined base and the intervals were fitted on UIS's series of September 2024 and on India's states. On those data, this is no independent test of them.</source>
      <translation>La base affinée et les intervalles ont été ajustés sur les séries de l’ISU de septembre 2024 et sur les États de l’Inde. Sur ces données, le test n’est donc pas indépendant.</translation>
    </message>
    <message>
      <source>The refined base is not part of GALP. It includes learning at ages {ages}, and any adult gains or losses come on top of that.</source>
      <translation>La base affinée ne fait pas partie de GALP. Elle comprend un apprentissage à {ages} ans, auquel s’ajoutent les éventuels gains ou pertes des adultes.</translation>
    </message>
    <message>
      <source>The remembered import choices are damaged or from a newer release. Make them again in the import preview.</source>
      <translation>Les choix d’importation mémorisés sont endommagés ou viennent d’une version plus récente. Refaites-les dans l’aperçu d’importation.</translation>
    </message>
    <message>
      <source>The remembered recipe in {file} is damaged, or from a newer release. New proposals are used.</source>
      <translation>Les réglages mémorisés dans {file} sont endommagés ou viennent d’une version plus récente. De nouvelles propositions sont utilisées.</translation>
    </message>
    <message>
      <source>The results do not fit into a workbook ({reason}). Save them as CSV.</source>
      <translation>Les résultats ne tiennent pas dans un classeur ({reason}). Enregistrez-les en CSV.</translation>
    </message>
    <message>
      <source>The results have {count:,.0f} rows, more than an Excel sheet holds. Save them as CSV, or choose an earlier last year.</source>
      <translation>Les résultats comptent {count:,.0f} lignes, plus que n’en contient une feuille Excel. Enregistrez-les en CSV, ou choisissez une dernière année plus proche.</translation>
    </message>
    <message>
      <source>The results run from {first} to {last}, so the report year is {year} and not {wanted}.</source>
      <translation>Les résultats vont de {first} à {last} : l’année du rapport est donc {year}, et non {wanted}.</translation>
    </message>
    <message>
      <source>The roles of some rows or columns were set by the user.</source>
      <translation>Le rôle de certaines lignes ou colonnes a été indiqué par l’utilisateur.</translation>
    </message>
    <message>
      <source>The rule for {first} to {last} changes nothing up to {year}, which is observed.</source>
      <translation>La règle de {first} à {last} ne change rien jusqu’en {year}, année observée.</translation>
    </message>
    <message>
      <source>The run without levels starts with the same rates, but ignores the growing weight of the higher levels.</source>
      <translation>La projection sans niveaux part des mêmes taux, mais ignore le poids croissant des niveaux élevés.</translation>
    </message>
    <message>
      <source>The same number of people reach each level as now, whatever a cohort's size.</source>
      <translation>Autant de personnes qu’aujourd’hui atteignent chaque niveau, quelle que soit la taille de la cohorte.</translation>
    </message>
    <message>
      <source>The same share of each cohort moves on to each level as now.</source>
      <translation>La même part de chaque cohorte qu’aujourd’hui accède à chaque niveau.</translation>
    </message>
    <message>
      <source>The same workbook, and the 24 scenarios of the grid.</source>
      <translation>Le même classeur, avec les 24 scénarios de la grille.</translation>
    </message>
    <message>
      <source>The sample is not filed under {country}. Its tables belong to a place of their own, "{place}".</source>
      <translation>L’exemple n’est pas rattaché au pays indiqué ({country}). Ses tableaux appartiennent à un territoire à part, « {place} ».</translation>
    </message>
    <message>
      <source>The sampling error is the largest standard error of any group, in points.</source>
      <translation>L’erreur de sondage est la plus grande erreur type parmi les groupes, en points.</translation>
    </message>
    <message>
      <source>The scenario "{name}" alone gives {value} in {year}, against a target of {level}.</source>
      <translation>À lui seul, le scénario « {name} » donne {value} en {year}, pour une cible de {level}.</translation>
    </message>
    <message>
      <source>The scenario "{name}" does not use this series.</source>
      <translation>Le scénario « {name} » n’utilise pas cette série.</translation>
    </message>
    <message>
      <source>The scenario "{name}" has a rule for one sex ({sex}), which this table does not give separately. Make the rule one for both sexes, or use a table by sex.</source>
      <translation>Le scénario « {name} » a une règle pour un seul sexe ({sex}), que ce tableau ne distingue pas. Appliquez la règle aux deux sexes, ou utilisez un tableau par sexe.</translation>
    </message>
    <message>
      <source>The scenario names the level "{name}", but the table has only these: {names}.</source>
      <translation>Le scénario cite le niveau « {name} », mais le tableau n’a que ceux-ci : {names}.</translation>
    </message>
    <message>
      <source>The scenarios in {year}</source>
      <translation>Les scénarios en {year}</translation>
    </message>
    <message>
      <source>The series is the pooled base alone, without any scenario's rules.</source>
      <translation>La série est la base combinée seule, sans les règles d’aucun scénario.</translation>
    </message>
    <message>
      <source>The sexes do not start at the same age. Check that no row is missing.</source>
      <translation>Les sexes ne commencent pas au même âge. Vérifiez qu’il ne manque aucune ligne.</translation>
    </message>
    <message>
      <source>The shares add up to less than 100%. The rest were taken as of unknown literacy.</source>
      <translation>La somme des parts est inférieure à 100 %. L’alphabétisation du reste a été tenue pour inconnue.</translation>
    </message>
    <message>
      <source>The shares of ages {ages} add up to {found:.1f}%, not to 100%. Correct them.</source>
      <translation>La somme des parts à {ages} ans fait {found:.1f} %, et non 100 %. Corrigez-les.</translation>
    </message>
    <message>
      <source>The shares of these areas changed by over {most:.0%} a year between the censuses. Their boundaries may have changed, so they are given no drift of their own: {names}.</source>
      <translation>La part de ces zones a varié de plus de {most:.0%} par an entre les recensements. Leurs limites ont peut-être changé ; elles n’ont donc pas d’évolution propre : {names}.</translation>
    </message>
    <message>
      <source>The shares still in school are not used. Give a level an age of entry and no enrolment ratio to use them.</source>
      <translation>Les parts encore scolarisées ne sont pas utilisées. Pour les utiliser, donnez à un niveau un âge d’entrée, sans taux de scolarisation.</translation>
    </message>
    <message>
      <source>The sheet Results has ages 15+ and 15-24, in every fifth year, the report year and the last. The workbook in full detail and the CSV file have every figure.</source>
      <translation>La feuille Results donne les âges 15+ et 15-24 tous les cinq ans, ainsi que pour l’année du rapport et la dernière année. Le classeur détaillé et le fichier CSV contiennent tous les chiffres.</translation>
    </message>
    <message>
      <source>The survey gives answers for these ages only. {ages}.</source>
      <translation>L’enquête ne donne de réponses que pour ces âges. {ages}.</translation>
    </message>
    <message>
      <source>The table</source>
      <translation>Tableau de départ</translation>
    </message>
    <message>
      <source>The table as read</source>
      <translation>Le tableau tel que lu</translation>
    </message>
    <message>
      <source>The table counts {counted:,.0f} people aged 15+, but the population ({source}) has {expected:,.0f} in {year}, and the results are for those. {doubt}</source>
      <translation>Le tableau compte {counted:,.0f} personnes de 15 ans et plus, mais la population ({source}) en compte {expected:,.0f} en {year}, et les résultats portent sur ces dernières. {doubt}</translation>
    </message>
    <message>
      <source>The table does not give males and females separately, and nor do the results.</source>
      <translation>Le tableau ne distingue pas les hommes des femmes, et les résultats non plus.</translation>
    </message>
    <message>
      <source>The table does not give males and females separately, so both have the same levels.</source>
      <translation>Le tableau ne distingue pas les hommes des femmes : les deux sexes ont donc les mêmes niveaux.</translation>
    </message>
    <message>
      <source>The table ends at {ages}, with no open age group. Add the older ages, such as {age}+.</source>
      <translation>Le tableau s’arrête à {ages}, sans groupe d’âge ouvert. Ajoutez les âges plus élevés, par exemple {age}+.</translation>
    </message>
    <message>
      <source>The table ends at {ages}. All older people were given the shares of that group, which most likely overstates their education.</source>
      <translation>Le tableau s’arrête au groupe {ages}. Toutes les personnes plus âgées ont reçu la répartition de ce groupe, ce qui surestime très probablement leur instruction.</translation>
    </message>
    <message>
      <source>The table ends with ages {ages}. Older people take that group's levels.</source>
      <translation>Le tableau s’arrête au groupe {ages}. Les personnes plus âgées prennent les niveaux de ce groupe.</translation>
    </message>
    <message>
      <source>The table ends with the group {ages}, the last that has cases of both sexes.</source>
      <translation>Le tableau s’arrête au groupe {ages}, le dernier qui ait des cas des deux sexes.</translation>
    </message>
    <message>
      <source>The table gives no levels below age {age}.</source>
      <translation>Le tableau ne donne aucun niveau avant {age} ans.</translation>
    </message>
    <message>
      <source>The table gives no levels below age {age}. Those children are counted in the lowest level.</source>
      <translation>Le tableau ne donne aucun niveau avant {age} ans. Ces enfants sont classés au plus bas.</translation>
    </message>
    <message>
      <source>The table gives one sex alone. Add the figures of the other.</source>
      <translation>Le tableau ne donne qu’un sexe. Ajoutez les chiffres de l’autre.</translation>
    </message>
    <message>
      <source>The table gives one sex only, and so do the results.</source>
      <translation>Le tableau ne donne qu’un sexe, et les résultats aussi.</translation>
    </message>
    <message>
      <source>The table gives shares, which were applied to the country's population.</source>
      <translation>Le tableau donne des parts, qui ont été appliquées à la population du pays.</translation>
    </message>
    <message>
      <source>The table has figures for one sex only: {sex}.</source>
      <translation>Le tableau n’a de chiffres que pour un sexe : {sex}.</translation>
    </message>
    <message>
      <source>The table has no age groups. Give the population by age.</source>
      <translation>Le tableau n’a pas de groupes d’âge. Donnez la population par âge.</translation>
    </message>
    <message>
      <source>The table has no count of the illiterate: it was taken as the rest of the total.</source>
      <translation>Le tableau ne donne pas le nombre d’analphabètes : il a été déduit du total.</translation>
    </message>
    <message>
      <source>The table has no count of the literate: it was taken as the rest of the total.</source>
      <translation>Le tableau ne donne pas le nombre d’alphabètes : il a été déduit du total.</translation>
    </message>
    <message>
      <source>The table has no figures. Fill them in; if they are formulas, open the file in Excel and save it.</source>
      <translation>Le tableau n’a aucun chiffre. Saisissez-les ; si ce sont des formules, ouvrez le fichier dans Excel et enregistrez-le.</translation>
    </message>
    <message>
      <source>The table has no males or no females aged {ages}. They take the levels of the group before.</source>
      <translation>Le tableau ne compte aucun homme ou aucune femme de {ages} ans. Ils prennent les niveaux du groupe précédent.</translation>
    </message>
    <message>
      <source>The table has no men or no women aged {ages}. Both are needed.</source>
      <translation>Le tableau ne compte aucun homme ou aucune femme de {ages} ans. Les deux sexes sont nécessaires.</translation>
    </message>
    <message>
      <source>The table has only the number of the illiterate, so it gives no rate. Add the total population of each age group, or use a table of rates.</source>
      <translation>Le tableau n’a que le nombre d’analphabètes et ne donne donc aucun taux. Ajoutez la population totale de chaque groupe d’âge, ou utilisez un tableau de taux.</translation>
    </message>
    <message>
      <source>The table holds {ratio:,.3g} times as many people as the UN counts at those ages. Check that it is for the whole country, and in persons.</source>
      <translation>Le tableau compte {ratio:,.3g} fois l’effectif que donne l’ONU à ces âges. Vérifiez qu’il porte sur le pays entier et qu’il est en personnes.</translation>
    </message>
    <message>
      <source>The table is for {year}, but the population and rates allow a start only from {first} to {last}. Check the year, or choose another population.</source>
      <translation>Le tableau porte sur {year}, mais la population et les taux ne permettent un départ qu’entre {first} et {last}. Vérifiez l’année ou choisissez une autre population.</translation>
    </message>
    <message>
      <source>The table is on the clipboard. Paste it into Excel.</source>
      <translation>Le tableau est dans le presse-papiers. Collez-le dans Excel.</translation>
    </message>
    <message>
      <source>The table is the Wittgenstein Centre's estimate for {year}, and no census table.</source>
      <translation>Le tableau est l’estimation du Centre Wittgenstein pour {year}, et non un tableau de recensement.</translation>
    </message>
    <message>
      <source>The table must give levels of education from age 15 on.</source>
      <translation>Le tableau doit donner les niveaux d’instruction dès 15 ans.</translation>
    </message>
    <message>
      <source>The table names "{name}" and counts only {percent:.1f}% of the adults of the country, so it was read as that area. If it is a sample, tick Whole country in the import preview, or give --select "whole country".</source>
      <translation>Le tableau cite « {name} » et ne compte que {percent:.1f} % des adultes du pays : il a donc été lu comme portant sur cette zone. Si c’est un échantillon, cochez « Pays entier » dans l’aperçu d’importation, ou indiquez --select "whole country".</translation>
    </message>
    <message>
      <source>The table needs figures for at least two age groups from age 15 on.</source>
      <translation>Le tableau doit donner au moins deux groupes d’âge à partir de 15 ans.</translation>
    </message>
    <message>
      <source>The table needs two levels of education or more. Add the others.</source>
      <translation>Le tableau doit avoir au moins deux niveaux d’instruction. Ajoutez les autres.</translation>
    </message>
    <message>
      <source>The table of {name} is for one sex alone ({sex}), so it cannot be added to the others. Leave it out, or give both sexes.</source>
      <translation>Le tableau de la zone {name} ne porte que sur un sexe ({sex}) et ne peut donc pas être ajouté aux autres. Retirez-le, ou donnez les deux sexes.</translation>
    </message>
    <message>
      <source>The table of {year} is still being read, and is not yet among the observations.</source>
      <translation>Le tableau de {year} est en cours de lecture et ne figure pas encore parmi les observations.</translation>
    </message>
    <message>
      <source>The table of {year} lacks some ages, so it joins the evidence of the pooled base. The jump-off year is {start}.</source>
      <translation>Il manque des âges au tableau de {year} : il rejoint donc les observations de la base combinée. L’année de base est {start}.</translation>
    </message>
    <message>
      <source>The table starts at age {age}. Add the ages from 15.</source>
      <translation>Le tableau commence à {age} ans. Ajoutez les âges à partir de 15 ans.</translation>
    </message>
    <message>
      <source>The tables are close in time, so changes may be no more than their errors.</source>
      <translation>Les tableaux sont rapprochés dans le temps : les variations peuvent ne refléter que leurs erreurs.</translation>
    </message>
    <message>
      <source>The tables are too far apart: the earlier adults are in the later open age group.</source>
      <translation>Les tableaux sont trop éloignés : les adultes du premier sont dans le groupe d’âge ouvert du second.</translation>
    </message>
    <message>
      <source>The tables differ in the sexes that they give. Those in common are shown.</source>
      <translation>Les tableaux ne donnent pas les mêmes sexes. Ceux qu’ils ont en commun sont affichés.</translation>
    </message>
    <message>
      <source>The tables do not reach all of the ages {ages}. Choose younger ages for the target.</source>
      <translation>Les tableaux ne couvrent pas tous les âges {ages}. Choisissez des âges plus jeunes pour la cible.</translation>
    </message>
    <message>
      <source>The tables have different age groups, so all were summed into these: {groups}.</source>
      <translation>Les tableaux n’ont pas les mêmes groupes d’âge ; tous ont donc été regroupés ainsi : {groups}.</translation>
    </message>
    <message>
      <source>The tables have no sex in common.</source>
      <translation>Les tableaux n’ont aucun sexe en commun.</translation>
    </message>
    <message>
      <source>The target asks for a literacy rate of {level} in {year}, and this scenario gives {value}.</source>
      <translation>La cible est un taux d’alphabétisation de {level} en {year}, et ce scénario donne {value}.</translation>
    </message>
    <message>
      <source>The target asks for the same rate for women and men in {year}. In this scenario they are {points} apart.</source>
      <translation>La cible est un même taux pour les femmes et les hommes en {year}. Dans ce scénario, l’écart est de {points}.</translation>
    </message>
    <message>
      <source>The target does not apply to remainders.</source>
      <translation>La cible ne s’applique pas aux zones résiduelles.</translation>
    </message>
    <message>
      <source>The target is 1% or less. Rates are percentages: 95, not 0.95.</source>
      <translation>La cible est de 1 % ou moins. Les taux sont des pourcentages : 95, et non 0,95.</translation>
    </message>
    <message>
      <source>The target is left out. {reason}</source>
      <translation>La cible est ignorée. {reason}</translation>
    </message>
    <message>
      <source>The target is out of reach even with the full effort, which is what the results show. Try other ages, more years or the other lever.</source>
      <translation>La cible est hors de portée même avec l’effort maximal, celui que montrent les résultats. Essayez d’autres âges, plus d’années ou l’autre levier.</translation>
    </message>
    <message>
      <source>The target year must be after the jump-off year, {first}, and no later than {last}. It is {year}.</source>
      <translation>L’année cible doit suivre l’année de base, {first}, sans dépasser {last}. Or c’est {year}.</translation>
    </message>
    <message>
      <source>The template's name must end in .xlsx.</source>
      <translation>Le nom du modèle doit se terminer par .xlsx.</translation>
    </message>
    <message>
      <source>The text has no separators, and was cut into columns at its spaces.</source>
      <translation>Le texte n’a pas de séparateurs et a été découpé en colonnes aux espaces.</translation>
    </message>
    <message>
      <source>The total exceeds the literate and the illiterate by {rest:,.0f}. Here and in like rows, the rest were taken as of unknown literacy.</source>
      <translation>Le total dépasse de {rest:,.0f} la somme des alphabètes et des analphabètes. Ici et dans les lignes semblables, l’alphabétisation du reste a été tenue pour inconnue.</translation>
    </message>
    <message>
      <source>The urban and the rural figures were added up.</source>
      <translation>Les chiffres urbains et ruraux ont été additionnés.</translation>
    </message>
    <message>
      <source>The urban share for {year} is not used, because it is not after the jump-off year. The tables give {percent:.1f}% for {first}.</source>
      <translation>La part urbaine de {year} n’est pas utilisée, car cette année ne suit pas l’année de base. Les tableaux donnent {percent:.1f} % pour {first}.</translation>
    </message>
    <message>
      <source>The urban share of the whole population moves in straight lines to {points}, and then stays. People move within their own area.</source>
      <translation>La part urbaine de la population totale évolue linéairement jusqu’à {points}, puis se stabilise. Les personnes se déplacent à l’intérieur de leur zone.</translation>
    </message>
    <message>
      <source>The urban share of {year} could not be reached, and is {percent:.1f}%. People move only within areas that have both urban and rural people.</source>
      <translation>La part urbaine de {year} n’a pas pu être atteinte : elle est de {percent:.1f} %. Les déplacements n’ont lieu que dans les zones qui comptent à la fois des urbains et des ruraux.</translation>
    </message>
    <message>
      <source>The urban share of {year} is given twice.</source>
      <translation>La part urbaine de {year} est donnée deux fois.</translation>
    </message>
    <message>
      <source>The urban share of {year} must be above 0 and below 100%, not {percent:g}.</source>
      <translation>La part urbaine de {year} doit être strictement comprise entre 0 et 100 %, et non {percent:g}.</translation>
    </message>
    <message>
      <source>The variable {name} has millions of different values. Choose another.</source>
      <translation>La variable {name} a des millions de valeurs différentes. Choisissez-en une autre.</translation>
    </message>
    <message>
      <source>The variable {name} has no answer "{text}". Its answers are: {all}.</source>
      <translation>La variable {name} n’a pas de réponse « {text} ». Ses réponses sont : {all}.</translation>
    </message>
    <message>
      <source>The variable {name} has too many different values for "{role}". Choose another.</source>
      <translation>La variable {name} a trop de valeurs différentes pour « {role} ». Choisissez-en une autre.</translation>
    </message>
    <message>
      <source>The variable {name} holds no weight above zero. Choose another.</source>
      <translation>La variable {name} ne contient aucun poids supérieur à zéro. Choisissez-en une autre.</translation>
    </message>
    <message>
      <source>The variable {name} is empty in every record, and cannot be used.</source>
      <translation>La variable {name} est vide dans tous les enregistrements et ne peut pas être utilisée.</translation>
    </message>
    <message>
      <source>The variable {name} seems to be the {option}. For right standard errors, give --{option} {name}.</source>
      <translation>La variable {name} semble correspondre à « {option} ». Pour des erreurs types exactes, indiquez --{option} {name}.</translation>
    </message>
    <message>
      <source>The weighted counts are scaled so that the survey's adults match the population ({source}) in {year}. They are estimates, not a count, and assume that the survey covers the whole country.</source>
      <translation>Les effectifs pondérés sont calés pour que les adultes de l’enquête correspondent à la population ({source}) en {year}. Ce sont des estimations, non un dénombrement, et elles supposent que l’enquête couvre le pays entier.</translation>
    </message>
    <message>
      <source>The weights of women and of men are on different scales. For rates of both sexes together, give the country and the year.</source>
      <translation>Les poids des femmes et des hommes ne sont pas à la même échelle. Pour obtenir les taux des deux sexes réunis, indiquez le pays et l’année.</translation>
    </message>
    <message>
      <source>The whole country</source>
      <translation>Le pays entier</translation>
    </message>
    <message>
      <source>The whole model as live formulas.</source>
      <translation>Tout le modèle en formules actives.</translation>
    </message>
    <message>
      <source>The widest gender gaps in {year}</source>
      <translation>Les plus grands écarts entre les sexes en {year}</translation>
    </message>
    <message>
      <source>The workbook has a password. Save a copy without one, and open that.</source>
      <translation>Le classeur est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe et ouvrez-la.</translation>
    </message>
    <message>
      <source>The workbook has every year.</source>
      <translation>Le classeur donne toutes les années.</translation>
    </message>
    <message>
      <source>The year must be from {first} to {last}.</source>
      <translation>L’année doit être comprise entre {first} et {last}.</translation>
    </message>
    <message>
      <source>The year, {year}, was taken from a title, a note or the file's name.</source>
      <translation>L’année, {year}, a été tirée d’un titre, d’une note ou du nom du fichier.</translation>
    </message>
    <message>
      <source>The year, {year}, was taken from column {column}, whose heading does not say that it is the year of the figures. Check it, and correct it in the import preview or with --year.</source>
      <translation>L’année, {year}, a été tirée de la colonne {column}, dont l’en-tête n’indique pas que c’est l’année des chiffres. Vérifiez-la, et corrigez-la dans l’aperçu d’importation ou avec --year.</translation>
    </message>
    <message>
      <source>The years between the file's were filled in along straight lines.</source>
      <translation>Les années entre celles du fichier ont été interpolées linéairement.</translation>
    </message>
    <message>
      <source>The years of schooling are assumptions. Type your school system's.</source>
      <translation>Les années d’études sont des hypothèses. Saisissez celles de votre système scolaire.</translation>
    </message>
    <message>
      <source>The years of schooling of "{level}" must be between 0 and {most}.</source>
      <translation>Les années d’études du niveau « {level} » doivent être comprises entre 0 et {most}.</translation>
    </message>
    <message>
      <source>The youngest adults are aged {ages}, but new cohorts start from the rate at age 15. Add the younger groups.</source>
      <translation>Les plus jeunes adultes ont {ages} ans, mais les nouvelles cohortes partent du taux à 15 ans. Ajoutez les groupes plus jeunes.</translation>
    </message>
    <message>
      <source>The zip file has a password. Unpack it, and choose the file inside.</source>
      <translation>Le fichier zip est protégé par un mot de passe. Décompressez-le et choisissez le fichier qu’il contient.</translation>
    </message>
    <message>
      <source>There are no ages under {age}. Each was given as many persons as age {age}, so do not use figures for children.</source>
      <translation>Il n’y a aucun âge avant {age} ans. Chacun a reçu l’effectif des personnes de {age} ans : n’utilisez donc pas les chiffres des enfants.</translation>
    </message>
    <message>
      <source>There are no built-in birth and death rates for {name}.</source>
      <translation>{name} : il n’y a pas de taux de fécondité et de mortalité intégrés.</translation>
    </message>
    <message>
      <source>There are no built-in death rates for {name}: those of nearby countries are used.</source>
      <translation>{name} : faute de taux de mortalité intégrés, ceux des pays voisins sont utilisés.</translation>
    </message>
    <message>
      <source>There are no figures below this header. Fill it in.</source>
      <translation>Il n’y a aucun chiffre sous cet en-tête. Remplissez le tableau.</translation>
    </message>
    <message>
      <source>There are no figures by age under the header.</source>
      <translation>Il n’y a aucun chiffre par âge sous l’en-tête.</translation>
    </message>
    <message>
      <source>There are no figures for {country}, only for: {names}.</source>
      <translation>{country} : aucun chiffre. Il n’y en a que pour : {names}.</translation>
    </message>
    <message>
      <source>There are no results for: {sex}, {ages}.</source>
      <translation>Il n’y a pas de résultats pour : {sex}, {ages}.</translation>
    </message>
    <message>
      <source>There are no tables of areas for {country} in that year. Years with areas: {years}.</source>
      <translation>{country} : il n’y a pas de tableaux par zone pour cette année. Années disponibles : {years}.</translation>
    </message>
    <message>
      <source>There is no 10-14 group to guide the rates at ages 15 and 16.</source>
      <translation>Il n’y a pas de groupe 10-14 pour guider les taux à 15 et 16 ans.</translation>
    </message>
    <message>
      <source>There is no figure for {sex}, ages {ages}, level "{level}". Add it, with 0 for nobody.</source>
      <translation>Il n’y a pas de chiffre pour : {sex}, {ages} ans, niveau « {level} ». Ajoutez-le, avec 0 pour un effectif nul.</translation>
    </message>
    <message>
      <source>There is no figure here, so the scenario's own applies.</source>
      <translation>Il n’y a pas de chiffre ici : celui du scénario s’applique.</translation>
    </message>
    <message>
      <source>There is no file "{name}" in it. It holds: {all}.</source>
      <translation>Il n’y a pas de fichier « {name} » dans l’archive. Elle contient : {all}.</translation>
    </message>
    <message>
      <source>There is no national table, so the sum of the areas is used. They count {share:.1%} of the adults of the population ({source}), and are taken to be the whole country. If some are missing, say that they cover a part (under Where People Live, or with --coverage part).</source>
      <translation>Faute de tableau national, la somme des zones est utilisée. Elles comptent {share:.1%} des adultes de la population ({source}) et sont tenues pour le pays entier. S’il en manque, indiquez qu’elles n’en couvrent qu’une partie (sous « Peuplement », ou avec --coverage part).</translation>
    </message>
    <message>
      <source>There is no rate for all adults, because the oldest were never observed.</source>
      <translation>Il n’y a pas de taux pour l’ensemble des adultes, car les plus âgés n’ont jamais été observés.</translation>
    </message>
    <message>
      <source>There is no scenario "{name}". Use one of {known}, or a scenario file.</source>
      <translation>Le scénario « {name} » n’existe pas. Utilisez un fichier de scénario ou l’un de ceux-ci : {known}.</translation>
    </message>
    <message>
      <source>There is no scenario called "{name}". Choose one of: {names}.</source>
      <translation>Aucun scénario ne s’appelle « {name} ». Choisissez parmi : {names}.</translation>
    </message>
    <message>
      <source>There is no table and no download among these files.</source>
      <translation>Il n’y a ni tableau ni téléchargement parmi ces fichiers.</translation>
    </message>
    <message>
      <source>There is no unsaved work to recover.</source>
      <translation>Il n’y a aucun travail non enregistré à récupérer.</translation>
    </message>
    <message>
      <source>There is no usable observation of {country} as asked. Usable years: {years}. {reasons}</source>
      <translation>{country} : aucune observation utilisable ne répond à la demande. Années utilisables : {years}. {reasons}</translation>
    </message>
    <message>
      <source>There is no usable observation. {reasons}</source>
      <translation>Aucune observation n’est utilisable. {reasons}</translation>
    </message>
    <message>
      <source>There is no variable {name}.</source>
      <translation>La variable {name} n’existe pas.</translation>
    </message>
    <message>
      <source>There is no variable {name}. The nearest names are: {nearest}.</source>
      <translation>La variable {name} n’existe pas. Noms les plus proches : {nearest}.</translation>
    </message>
    <message>
      <source>There is not enough memory for these records. Close other programs, or split the file by region.</source>
      <translation>La mémoire ne suffit pas pour ces enregistrements. Fermez d’autres programmes, ou découpez le fichier par région.</translation>
    </message>
    <message>
      <source>There must be two or more levels, each with its own name.</source>
      <translation>Il faut au moins deux niveaux, chacun avec son propre nom.</translation>
    </message>
    <message>
      <source>These answers have no level, and are left out: {codes}.</source>
      <translation>Ces réponses n’ont pas de niveau et sont exclues : {codes}.</translation>
    </message>
    <message>
      <source>These are assumptions, not measurements of this country. The relative fertility matters most: replace it with your survey's total fertility by level.</source>
      <translation>Ce sont des hypothèses, non des mesures de ce pays. La fécondité relative compte le plus : remplacez-la par l’indice de fécondité par niveau de votre enquête.</translation>
    </message>
    <message>
      <source>These are assumptions. The table holds no data on them.</source>
      <translation>Ce sont des hypothèses. Le tableau ne contient aucune donnée à leur sujet.</translation>
    </message>
    <message>
      <source>These are percentages. Give births per 1,000 women, or total fertility.</source>
      <translation>Ce sont des pourcentages. Donnez des naissances pour 1 000 femmes, ou l’indice de fécondité.</translation>
    </message>
    <message>
      <source>These are results, not observations.</source>
      <translation>Ce sont des résultats, et non des observations.</translation>
    </message>
    <message>
      <source>These are standard levels, whose order is known.</source>
      <translation>Ce sont des niveaux usuels, dont l’ordre est connu.</translation>
    </message>
    <message>
      <source>These areas are in two files with the same name and size, and were taken to be the same: {names}.</source>
      <translation>Ces zones figurent dans deux fichiers avec le même nom et le même effectif, et ont été tenues pour identiques : {names}.</translation>
    </message>
    <message>
      <source>These areas are synthetic: every name and rate is invented. Never quote the results.</source>
      <translation>Ces zones sont fictives : tous les noms et tous les taux sont inventés. Ne citez jamais ces résultats.</translation>
    </message>
    <message>
      <source>These areas divide the same people in another way, and are left out: {names}. To study them, give them without the others.</source>
      <translation>Ces zones découpent autrement la même population et sont ignorées : {names}. Pour les étudier, fournissez-les sans les autres.</translation>
    </message>
    <message>
      <source>These areas have no urban and rural tables: {names}. They were divided as the wider area is, only so that all totals add up, and those parts are not shown.</source>
      <translation>Ces zones n’ont pas de tableaux urbains et ruraux : {names}. Elles ont été réparties comme leur zone de rattachement, à seule fin que les totaux concordent, et ces parties ne sont pas affichées.</translation>
    </message>
    <message>
      <source>These areas have their own scenarios, so the country's figures are the sum of its areas and no longer the national projection: {names}.</source>
      <translation>Ces zones ont leur propre scénario ; les chiffres du pays sont donc la somme de ses zones, et non plus la projection nationale : {names}.</translation>
    </message>
    <message>
      <source>These areas have too few cases for a table, and were not kept: {areas}.</source>
      <translation>Ces zones ont trop peu de cas pour former un tableau et n’ont pas été conservées : {areas}.</translation>
    </message>
    <message>
      <source>These areas have {share:.0%} of the people of the area that holds them, so they overlap: {names}. Add a column that names the wider area of each, or leave out one level.</source>
      <translation>Ces zones réunissent {share:.0%} des habitants de la zone qui les contient ; elles se chevauchent donc : {names}. Ajoutez une colonne indiquant la zone de rattachement de chacune, ou retirez un niveau.</translation>
    </message>
    <message>
      <source>These columns were not read: {columns}.</source>
      <translation>Ces colonnes n’ont pas été lues : {columns}.</translation>
    </message>
    <message>
      <source>These countries do not give males and females separately, so coverage differs by sex, and the sexes need not add up to both: {codes}.</source>
      <translation>Ces pays ne distinguent pas les hommes des femmes ; la couverture varie donc selon le sexe, et la somme des sexes peut différer de l’ensemble : {codes}.</translation>
    </message>
    <message>
      <source>These countries have no areas in the inputs, and are left out: {names}.</source>
      <translation>Ces pays n’ont pas de zones dans les données fournies et sont ignorés : {names}.</translation>
    </message>
    <message>
      <source>These countries have no observation of the old ages, and count as without data: {codes}.</source>
      <translation>Ces pays n’ont aucune observation des âges élevés et comptent comme sans données : {codes}.</translation>
    </message>
    <message>
      <source>These figures add up to 100% over all ages, so they seem to be an age distribution and not rates.</source>
      <translation>La somme de ces chiffres sur tous les âges fait 100 % : ils semblent être une répartition par âge, et non des taux.</translation>
    </message>
    <message>
      <source>These figures have the same labels as others ({other}). In the import preview, set the role of one of them.</source>
      <translation>Ces chiffres ont les mêmes libellés que d’autres ({other}). Dans l’aperçu d’importation, indiquez le rôle des uns ou des autres.</translation>
    </message>
    <message>
      <source>These figures were read as rates of illiteracy.</source>
      <translation>Ces chiffres ont été lus comme des taux d’analphabétisme.</translation>
    </message>
    <message>
      <source>These figures were read as rates of literacy.</source>
      <translation>Ces chiffres ont été lus comme des taux d’alphabétisation.</translation>
    </message>
    <message>
      <source>These figures were read as rates, not as persons.</source>
      <translation>Ces chiffres ont été lus comme des taux, et non comme des effectifs.</translation>
    </message>
    <message>
      <source>These groups have fewer than {least} cases, so their rates are uncertain. {groups}.</source>
      <translation>Ces groupes ont moins de {least} cas : leurs taux sont donc incertains. {groups}.</translation>
    </message>
    <message>
      <source>These have a scenario of their own, but the batch has no results from them: {places}.</source>
      <translation>Ces territoires ont leur propre scénario, mais aucun résultat dans le lot : {places}.</translation>
    </message>
    <message>
      <source>These have no known population, and count in no region's coverage: {codes}.</source>
      <translation>Ces pays, de population inconnue, ne comptent dans la couverture d’aucune région : {codes}.</translation>
    </message>
    <message>
      <source>These have no observation, only estimates or faulty rates: {names}.</source>
      <translation>Ces pays n’ont aucune observation, mais seulement des estimations ou des taux erronés : {names}.</translation>
    </message>
    <message>
      <source>These levels are parts of "{whole}", and were not counted again: {parts}.</source>
      <translation>Ces niveaux font partie de « {whole} » et n’ont pas été recomptés : {parts}.</translation>
    </message>
    <message>
      <source>These levels were recognised: {levels}.</source>
      <translation>Ces niveaux ont été reconnus : {levels}.</translation>
    </message>
    <message>
      <source>These names of the two censuses were taken to be the same areas: {names}.</source>
      <translation>Ces noms des deux recensements ont été tenus pour les mêmes zones : {names}.</translation>
    </message>
    <message>
      <source>These observations cover only some ages, so older cohorts come from the others: {observations}.</source>
      <translation>Ces observations ne couvrent que certains âges ; les cohortes plus âgées viennent donc des autres : {observations}.</translation>
    </message>
    <message>
      <source>These populations fit no single area, or are the urban or rural part of a wider one, and are not used: {names}.</source>
      <translation>Ces populations ne correspondent à aucune zone précise, ou sont la partie urbaine ou rurale d’une zone plus large, et ne sont pas utilisées : {names}.</translation>
    </message>
    <message>
      <source>These rates are the UN's. To set them, choose "{mode}" under Rules.</source>
      <translation>Ces taux sont ceux de l’ONU. Pour les fixer, choisissez « {mode} » sous Règles.</translation>
    </message>
    <message>
      <source>These rates went through UIS's model, but no earlier observation explains them. They probably come from a survey of {year}, and are used as an observation.</source>
      <translation>Ces taux sont passés par le modèle de l’ISU, mais aucune observation antérieure ne les explique. Ils viennent probablement d’une enquête de {year} et sont utilisés comme une observation.</translation>
    </message>
    <message>
      <source>These rates were typed in. Their source: {source}.</source>
      <translation>Ces taux ont été saisis à la main. Leur source : {source}.</translation>
    </message>
    <message>
      <source>These records are synthetic. They describe no real country or person.</source>
      <translation>Ces enregistrements sont fictifs. Ils ne décrivent ni un pays réel ni des personnes réelles.</translation>
    </message>
    <message>
      <source>These rows have no heading, and were left out. They add up to the other sex.</source>
      <translation>Ces lignes n’ont pas d’intitulé et ont été ignorées. Leur somme correspond à l’autre sexe.</translation>
    </message>
    <message>
      <source>These tables have no counts and only rates of 0, so nobody is taken to live there: {names}.</source>
      <translation>Ces tableaux n’ont pas d’effectifs et n’ont que des taux nuls ; leurs zones sont donc tenues pour inhabitées : {names}.</translation>
    </message>
    <message>
      <source>These tables have rates but no counts, so they cannot be added up and are left out: {names}. Give tables of counts, or the areas' own populations.</source>
      <translation>Ces tableaux ont des taux sans effectifs ; ils ne peuvent donc pas être additionnés et sont ignorés : {names}. Donnez des tableaux d’effectifs, ou les populations propres aux zones.</translation>
    </message>
    <message>
      <source>These years of schooling were assumed, and choose each level's default rates: {years}.</source>
      <translation>Ces années d’études ont été supposées et déterminent les taux par défaut de chaque niveau : {years}.</translation>
    </message>
    <message>
      <source>These years went through UIS's model, but no earlier observation explains them, so they are used: {years}.</source>
      <translation>Ces années sont passées par le modèle de l’ISU, mais aucune observation antérieure ne les explique ; elles sont donc utilisées : {years}.</translation>
    </message>
    <message>
      <source>They leave out any doubt about the scenario's own rules.</source>
      <translation>Ils ne couvrent pas l’incertitude sur les règles propres au scénario.</translation>
    </message>
    <message>
      <source>This DHS or MICS file does not have the usual reading test. If another variable gives literacy, choose it.</source>
      <translation>Ce fichier EDS ou MICS n’a pas le test de lecture habituel. Si une autre variable donne l’alphabétisation, choisissez-la.</translation>
    </message>
    <message>
      <source>This UIS file has no literacy rates of countries. Download the indicators LR.AG15T24, LR.AG25T64 and LR.AG65T99, by sex.</source>
      <translation>Ce fichier de l’ISU ne contient aucun taux d’alphabétisation par pays. Téléchargez les indicateurs LR.AG15T24, LR.AG25T64 et LR.AG65T99, par sexe.</translation>
    </message>
    <message>
      <source>This UIS file holds many countries. Use a batch, or name one with --country.</source>
      <translation>Ce fichier de l’ISU contient de nombreux pays. Utilisez un lot, ou indiquez un pays avec --country.</translation>
    </message>
    <message>
      <source>This UN file holds another measure. Download the population by age and sex.</source>
      <translation>Ce fichier de l’ONU contient une autre mesure. Téléchargez la population par âge et sexe.</translation>
    </message>
    <message>
      <source>This came with the program, and cannot be removed. A newer download replaces it.</source>
      <translation>Cette entrée est fournie avec le programme et ne peut pas être retirée. Un téléchargement plus récent la remplace.</translation>
    </message>
    <message>
      <source>This country is synthetic: its rates are invented. It borrows only the population of {country}, and says nothing about it. Never quote the results.</source>
      <translation>Ce pays est fictif : ses taux sont inventés. Il n’emprunte que la population d’un pays ({country}) et ne dit rien de lui. Ne citez jamais ces résultats.</translation>
    </message>
    <message>
      <source>This download ends in {new}, but the one that it replaced went on to {old}. If that one is newer, import it again.</source>
      <translation>Ce téléchargement s’arrête en {new}, alors que celui qu’il remplace allait jusqu’en {old}. Si ce dernier est plus récent, importez-le de nouveau.</translation>
    </message>
    <message>
      <source>This download has no rows for a country. Choose countries in the Data Explorer, and download it again.</source>
      <translation>Ce téléchargement n’a aucune ligne de pays. Choisissez des pays dans l’explorateur de données et téléchargez-le de nouveau.</translation>
    </message>
    <message>
      <source>This effort changes nothing for those aged {ages} in {year}. Choose another lever, other ages or other years.</source>
      <translation>Cet effort ne change rien pour les {ages} ans en {year}. Choisissez un autre levier, d’autres âges ou d’autres années.</translation>
    </message>
    <message>
      <source>This export holds another indicator. Export population by age and sex (46, 47).</source>
      <translation>Cet export contient un autre indicateur. Exportez la population par âge et sexe (46, 47).</translation>
    </message>
    <message>
      <source>This figure has the same labels as the one in {other}. Remove one, or correct its labels.</source>
      <translation>Ce chiffre a les mêmes libellés qu’un autre ({other}). Supprimez l’un des deux, ou corrigez ses libellés.</translation>
    </message>
    <message>
      <source>This figure is missing, and was taken as the rest of the total.</source>
      <translation>Ce chiffre manque et a été déduit du total.</translation>
    </message>
    <message>
      <source>This figure is negative. Correct it.</source>
      <translation>Ce chiffre est négatif. Corrigez-le.</translation>
    </message>
    <message>
      <source>This file cannot be tabulated together with {other}. Give the women's and the men's file of one survey, or files that have the same variables.</source>
      <translation>Ce fichier ne peut pas être tabulé avec {other}. Fournissez les fichiers femmes et hommes d’une même enquête, ou des fichiers qui ont les mêmes variables.</translation>
    </message>
    <message>
      <source>This file exists. Choose another name.</source>
      <translation>Ce fichier existe déjà. Choisissez un autre nom.</translation>
    </message>
    <message>
      <source>This file has a row for each birth, child or couple, and not one for each adult. Give the women's and the men's files: IR and MR in DHS, wm and mn in MICS.</source>
      <translation>Ce fichier a une ligne par naissance, par enfant ou par couple, et non par adulte. Fournissez les fichiers femmes et hommes : IR et MR pour les EDS, wm et mn pour les MICS.</translation>
    </message>
    <message>
      <source>This file has one row for each person, and is not a table. Make a table from it with galp tabulate.</source>
      <translation>Ce fichier a une ligne par personne et n’est pas un tableau. Tirez-en un tableau avec galp tabulate.</translation>
    </message>
    <message>
      <source>This file holds the results of a projection, which are estimates and not observations. Start from the census or survey table instead.</source>
      <translation>Ce fichier contient les résultats d’une projection, qui sont des estimations et non des observations. Partez plutôt du tableau du recensement ou de l’enquête.</translation>
    </message>
    <message>
      <source>This file is about: {found}. Import it as that, or choose another file.</source>
      <translation>Ce fichier porte sur : {found}. Importez-le comme tel, ou choisissez un autre fichier.</translation>
    </message>
    <message>
      <source>This file is too large to be a project.</source>
      <translation>Ce fichier est trop volumineux pour être un projet.</translation>
    </message>
    <message>
      <source>This file is too large to be a scenario.</source>
      <translation>Ce fichier est trop volumineux pour être un scénario.</translation>
    </message>
    <message>
      <source>This goes into the reports. It does not change the series.</source>
      <translation>Ce choix figure dans les rapports. Il ne modifie pas la série.</translation>
    </message>
    <message>
      <source>This is a DHS file. DHS counts as literate those who read a whole sentence or a part of it. It does not test people with higher education, nor in older rounds those with secondary schooling, and takes them to be literate. Its own reports keep people with no result in the denominator, so their rates can be a little lower.</source>
      <translation>C’est un fichier EDS (DHS). Les EDS comptent comme alphabètes les personnes qui lisent tout ou partie d’une phrase. Elles ne testent pas celles de niveau supérieur ni, dans les anciennes vagues, celles de niveau secondaire, et les tiennent pour alphabètes. Leurs rapports gardent au dénominateur les personnes sans résultat : leurs taux peuvent donc être un peu plus bas.</translation>
    </message>
    <message>
      <source>This is a folder. Give the name of a file.</source>
      <translation>C’est un dossier. Indiquez un nom de fichier.</translation>
    </message>
    <message>
      <source>This is a literacy scenario. Choose an education scenario.</source>
      <translation>C’est un scénario d’alphabétisation. Choisissez un scénario d’instruction.</translation>
    </message>
    <message>
      <source>This is a literacy table, and was read as two levels.</source>
      <translation>C’est un tableau d’alphabétisation, lu comme deux niveaux.</translation>
    </message>
    <message>
      <source>This is a project. Open it in the window and use All Places with Data, or give tables.</source>
      <translation>C’est un projet. Ouvrez-le dans la fenêtre et utilisez « Tous les territoires avec données », ou fournissez des tableaux.</translation>
    </message>
    <message>
      <source>This is a table of literacy or education, not a population by age and sex.</source>
      <translation>C’est un tableau d’alphabétisation ou d’instruction, et non une population par âge et sexe.</translation>
    </message>
    <message>
      <source>This is a table of people. Choose one of rates.</source>
      <translation>C’est un tableau d’effectifs. Choisissez un tableau de taux.</translation>
    </message>
    <message>
      <source>This is a {name} file. MICS counts as literate those who read a whole sentence. It does not test people with secondary or higher schooling, and takes them to be literate. Its own reports keep people with no result in the denominator, so their rates can be a little lower.</source>
      <translation>C’est un fichier {name}. Les MICS comptent comme alphabètes les personnes qui lisent une phrase entière. Elles ne testent pas celles de niveau secondaire ou supérieur, et les tiennent pour alphabètes. Leurs rapports gardent au dénominateur les personnes sans résultat : leurs taux peuvent donc être un peu plus bas.</translation>
    </message>
    <message>
      <source>This is neither a workbook nor a CSV file. Open it in Excel and save it as .xlsx, or copy the table and paste it.</source>
      <translation>Ce n’est ni un classeur ni un fichier CSV. Ouvrez-le dans Excel et enregistrez-le en .xlsx, ou copiez le tableau et collez-le.</translation>
    </message>
    <message>
      <source>This is not a file of boundaries that can be read. Choose GeoJSON, TopoJSON or a shapefile (.shp, or a .zip that holds one).</source>
      <translation>Ce n’est pas un fichier de contours lisible. Choisissez un fichier GeoJSON, TopoJSON ou shapefile (.shp, ou un .zip qui en contient un).</translation>
    </message>
    <message>
      <source>This is not a file of records. Give a file of Stata (.dta), SPSS (.sav, .zsav), SAS (.sas7bdat, .xpt) or text (.csv), or a zip file that holds one.</source>
      <translation>Ce n’est pas un fichier de microdonnées. Fournissez un fichier Stata (.dta), SPSS (.sav, .zsav), SAS (.sas7bdat, .xpt) ou texte (.csv), ou un fichier zip qui en contient un.</translation>
    </message>
    <message>
      <source>This is not a project, or it is damaged or incomplete ({reason}). Ask for another copy, or open a backup.</source>
      <translation>Ce fichier n’est pas un projet, ou il est endommagé ou incomplet ({reason}). Demandez-en une autre copie ou ouvrez une sauvegarde.</translation>
    </message>
    <message>
      <source>This is not a scenario file in TOML ({reason}). Put words in straight double quotes, and write decimals with a point.</source>
      <translation>Ce n’est pas un fichier de scénario en TOML ({reason}). Mettez les mots entre guillemets droits doubles et écrivez les décimales avec un point.</translation>
    </message>
    <message>
      <source>This is past the limits for a population: {size:,.0f} MB a file, {unpacked:,.0f} MB unpacked, {rows:,.0f} rows or figures, {columns:,.0f} columns. Use a file with the medium variant alone, or with fewer countries.</source>
      <translation>Les limites d’une population sont dépassées : {size:,.0f} Mo par fichier, {unpacked:,.0f} Mo après décompression, {rows:,.0f} lignes ou chiffres, {columns:,.0f} colonnes. Utilisez un fichier limité à la variante moyenne, ou à moins de pays.</translation>
    </message>
    <message>
      <source>This is past the limits of {size} MB a file, {unpacked} MB unpacked, {sheets:,.0f} sheets and {cells:,.0f} cells. Copy the table into a new workbook.</source>
      <translation>Les limites sont dépassées : {size} Mo par fichier, {unpacked} Mo après décompression, {sheets:,.0f} feuilles et {cells:,.0f} cellules. Copiez le tableau dans un nouveau classeur.</translation>
    </message>
    <message>
      <source>This is the DHS file of household members (PR), which has no reading test. Give the women's file (IR) and the men's (MR).</source>
      <translation>C’est le fichier EDS des membres du ménage (PR), qui n’a pas de test de lecture. Fournissez le fichier des femmes (IR) et celui des hommes (MR).</translation>
    </message>
    <message>
      <source>This kind of zip file cannot be read. Unpack it, and choose the file inside.</source>
      <translation>Ce type de fichier zip est illisible. Décompressez-le et choisissez le fichier qu’il contient.</translation>
    </message>
    <message>
      <source>This label is missing. Write it like this: {examples}.</source>
      <translation>Ce libellé manque. Écrivez par exemple : {examples}.</translation>
    </message>
    <message>
      <source>This looks like a proportion among percentages. Correct it.</source>
      <translation>Cette valeur semble être une proportion parmi des pourcentages. Corrigez-la.</translation>
    </message>
    <message>
      <source>This national table does not give the same sexes as the areas' tables, and is not used.</source>
      <translation>Ce tableau national ne donne pas les mêmes sexes que ceux des zones et n’est pas utilisé.</translation>
    </message>
    <message>
      <source>This population came with the program, and cannot be removed.</source>
      <translation>Cette population est fournie avec le programme et ne peut pas être retirée.</translation>
    </message>
    <message>
      <source>This population covers only {first} to {last}. If other years are in a second file, import both files together.</source>
      <translation>Cette population ne va que de {first} à {last}. Si d’autres années sont dans un second fichier, importez les deux ensemble.</translation>
    </message>
    <message>
      <source>This project has format version {found}, and this release reads version {known}. Open it with a newer GALP Desktop.</source>
      <translation>Ce projet est au format {found}, et cette version lit le format {known}. Ouvrez-le avec une version plus récente de GALP Desktop.</translation>
    </message>
    <message>
      <source>This project holds no literacy table.</source>
      <translation>Ce projet ne contient aucun tableau d’alphabétisation.</translation>
    </message>
    <message>
      <source>This project holds no such study of areas.</source>
      <translation>Ce projet ne contient pas une telle étude par zone.</translation>
    </message>
    <message>
      <source>This project holds no table by level of education.</source>
      <translation>Ce projet ne contient aucun tableau par niveau d’instruction.</translation>
    </message>
    <message>
      <source>This rate is only for the ages {ages}. Check the label.</source>
      <translation>Ce taux ne vaut que pour les âges {ages}. Vérifiez le libellé.</translation>
    </message>
    <message>
      <source>This row has more cells than the header. Remove commas from inside numbers.</source>
      <translation>Cette ligne a plus de cellules que l’en-tête. Retirez les virgules à l’intérieur des nombres.</translation>
    </message>
    <message>
      <source>This scenario has format version {found}, and this release reads version {known}. Open it with a newer GALP Desktop.</source>
      <translation>Ce scénario est au format {found}, et cette version lit le format {known}. Ouvrez-le avec une version plus récente de GALP Desktop.</translation>
    </message>
    <message>
      <source>This scenario meets the target "{target}".</source>
      <translation>Ce scénario atteint la cible « {target} ».</translation>
    </message>
    <message>
      <source>This scenario misses the target "{target}" by {points}.</source>
      <translation>Ce scénario manque de {points} la cible « {target} ».</translation>
    </message>
    <message>
      <source>This scenario only just misses the target "{target}".</source>
      <translation>Ce scénario manque de très peu la cible « {target} ».</translation>
    </message>
    <message>
      <source>This study has only urban and rural parts, which no map can show.</source>
      <translation>Cette étude n’a que des parties urbaine et rurale, qu’aucune carte ne peut montrer.</translation>
    </message>
    <message>
      <source>This survey interviewed only people who have been married. Its rates for the young are not those of everyone, and are usually too low.</source>
      <translation>Cette enquête n’a interrogé que des personnes non célibataires. Ses taux pour les jeunes ne sont pas ceux de l’ensemble, et sont en général trop bas.</translation>
    </message>
    <message>
      <source>This table counts people, but is not about literacy: no title or label mentions it. Choose a table of literacy by age. If this is one, set the roles of its rows or columns in the import preview.</source>
      <translation>Ce tableau compte des personnes, mais ne porte pas sur l’alphabétisation : aucun titre ni libellé ne la mentionne. Choisissez un tableau de l’alphabétisation par âge. Si c’en est un, indiquez le rôle de ses lignes ou colonnes dans l’aperçu d’importation.</translation>
    </message>
    <message>
      <source>This table has other levels than the one it replaced, so the scenarios kept their rules but not the numbers that were set in them.</source>
      <translation>Ce tableau n’a pas les mêmes niveaux que celui qu’il remplace : les scénarios gardent leurs règles, mais pas les valeurs qui y étaient saisies.</translation>
    </message>
    <message>
      <source>This table is for {area} alone and has no counts, so the number of its people is unknown. Give numbers of persons.</source>
      <translation>Ce tableau ne porte que sur la zone {area} et n’a pas d’effectifs : son nombre d’habitants est donc inconnu. Donnez des effectifs.</translation>
    </message>
    <message>
      <source>This table is for {area} alone and has rates but no counts, so the number of its people is unknown. Give the area's own population file, or a table of counts.</source>
      <translation>Ce tableau ne porte que sur la zone {area} et donne des taux sans effectifs : son nombre d’habitants est donc inconnu. Fournissez le fichier de population de la zone, ou un tableau d’effectifs.</translation>
    </message>
    <message>
      <source>This table is for {area} alone. Each of its cohorts keeps its share of the national population, and younger ones take the youngest group's share, so moves within the country are ignored. Give the area's own population file for better counts.</source>
      <translation>Ce tableau ne porte que sur la zone {area}. Chacune de ses cohortes garde sa part de la population nationale, et les suivantes prennent celle du groupe le plus jeune : les migrations internes sont donc ignorées. Pour de meilleurs effectifs, fournissez le fichier de population de la zone.</translation>
    </message>
    <message>
      <source>This table is no longer in the library.</source>
      <translation>Ce tableau n’est plus dans la bibliothèque.</translation>
    </message>
    <message>
      <source>This table was made from {records:,.0f} survey records in {file}. {variables}.</source>
      <translation>Ce tableau est tiré de {records:,.0f} enregistrements d’enquête de {file}. {variables}.</translation>
    </message>
    <message>
      <source>This target needs males and females separately, but the table has only: {sex}.</source>
      <translation>Cette cible exige de distinguer les hommes des femmes, mais le tableau ne donne que : {sex}.</translation>
    </message>
    <message>
      <source>This total is {printed:,.0f} and its age groups add up to {found:,.0f}. The rest were taken to be children who have no row.</source>
      <translation>Ce total est de {printed:,.0f}, et la somme de ses groupes d’âge de {found:,.0f}. La différence a été attribuée à des enfants qui n’ont pas de ligne.</translation>
    </message>
    <message>
      <source>This total is {printed:,.0f}, but its age groups add up to {found:,.0f}.</source>
      <translation>Ce total est de {printed:,.0f}, mais la somme de ses groupes d’âge est de {found:,.0f}.</translation>
    </message>
    <message>
      <source>This total is {printed:,.0f}, but its levels add up to {found:,.0f}.</source>
      <translation>Ce total est de {printed:,.0f}, mais la somme de ses niveaux est de {found:,.0f}.</translation>
    </message>
    <message>
      <source>This total is {printed:,.0f}, but its {count:,.0f} areas add up to {found:,.0f}.</source>
      <translation>Ce total est de {printed:,.0f}, mais la somme de ses {count:,.0f} zones est de {found:,.0f}.</translation>
    </message>
    <message>
      <source>This total is {printed:,.0f}, but males and females add up to {found:,.0f}.</source>
      <translation>Ce total est de {printed:,.0f}, mais la somme des hommes et des femmes est de {found:,.0f}.</translation>
    </message>
    <message>
      <source>This workbook computes the projection with formulas: from the adjusted rates of the jump-off year, through the trend, the entry rates, the cohorts and the adult changes, to the sheet Results.</source>
      <translation>Ce classeur calcule la projection par des formules : des taux ajustés de l’année de base jusqu’à la feuille Results, en passant par la tendance, les taux d’entrée, les cohortes et les variations des adultes.</translation>
    </message>
    <message>
      <source>This workbook holds only UNESCO's estimates, and no observed rates. A projection must start from a census or a survey.</source>
      <translation>Ce classeur ne contient que des estimations de l’UNESCO, et aucun taux observé. Une projection doit partir d’un recensement ou d’une enquête.</translation>
    </message>
    <message>
      <source>This workspace projects people by level of education. Pick a country, or drop a file on this window: your table by sex, age and level, a download from the Wittgenstein Centre's data explorer, or a literacy table, which gives two levels.</source>
      <translation>Cet espace projette la population par niveau d’instruction. Choisissez un pays ou déposez un fichier sur cette fenêtre : votre tableau par sexe, âge et niveau, un fichier de l’explorateur de données du Centre Wittgenstein, ou un tableau d’alphabétisation, qui donne deux niveaux.</translation>
    </message>
    <message>
      <source>This zip file has a password, or is compressed in a way that cannot be read here. Unpack it, and open the file that it holds.</source>
      <translation>Ce fichier zip est protégé par un mot de passe, ou sa compression est illisible ici. Décompressez-le et ouvrez le fichier qu’il contient.</translation>
    </message>
    <message>
      <source>This zip file holds no file of Stata, SPSS, SAS or CSV.</source>
      <translation>Ce fichier zip ne contient aucun fichier Stata, SPSS, SAS ou CSV.</translation>
    </message>
    <message>
      <source>Thousands</source>
      <translation>Milliers</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Arrivée</translation>
    </message>
    <message>
      <source>To add up the areas, choose Whole country in the import preview, or give --select "whole country".</source>
      <translation>Pour additionner les zones, choisissez « Pays entier » dans l’aperçu d’importation, ou indiquez --select "whole country".</translation>
    </message>
    <message>
      <source>To add up to the country, the areas' rates of 15+ were adjusted by at most {points:.2f} points ({name}, {year}).</source>
      <translation>Pour retrouver le total du pays, les taux des 15 ans et plus des zones ont été corrigés. Correction maximale, en points : {points:.2f} ({name}, {year}).</translation>
    </message>
    <message>
      <source>To correct, select cells and set their role.</source>
      <translation>Pour corriger, sélectionnez des cellules et indiquez leur rôle.</translation>
    </message>
    <message>
      <source>To give a place several shapes, hold Ctrl while you choose them.</source>
      <translation>Pour donner plusieurs formes à un territoire, maintenez Ctrl en les choisissant.</translation>
    </message>
    <message>
      <source>Today's transitions come from figures of enrolment.</source>
      <translation>Les transitions actuelles viennent des chiffres de scolarisation.</translation>
    </message>
    <message>
      <source>Too few ages were observed to give a rate for {year}.</source>
      <translation>Trop peu d’âges ont été observés pour donner un taux en {year}.</translation>
    </message>
    <message>
      <source>Too few people are left for the adult change at ages {ages} ({sex}). It was reduced, first in {year}, to keep rates between 0 and 100%.</source>
      <translation>Il reste trop peu de personnes pour la variation des adultes à {ages} ans ({sex}). Elle a été réduite, pour la première fois en {year}, afin que les taux restent entre 0 et 100 %.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <source>Total fertility</source>
      <translation>Indice de fécondité</translation>
    </message>
    <message>
      <source>Total fertility (children per woman)</source>
      <translation>Indice de fécondité (enfants par femme)</translation>
    </message>
    <message>
      <source>Total fertility by level</source>
      <translation>Indice de fécondité par niveau</translation>
    </message>
    <message>
      <source>Towards the desired family size</source>
      <translation>Vers la fécondité désirée</translation>
    </message>
    <message>
      <source>Transition to a level (%)</source>
      <translation>Transition vers un niveau (%)</translation>
    </message>
    <message>
      <source>Transitions</source>
      <translation>Transitions</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Tendance</translation>
    </message>
    <message>
      <source>Try the Synthetic Sample</source>
      <translation>Essayer l’exemple fictif</translation>
    </message>
    <message>
      <source>Two of total, literate and illiterate are needed, or a rate. Which figures are they? In the import preview, set the roles of their rows or columns.</source>
      <translation>Il faut un taux, ou deux chiffres parmi le total, les alphabètes et les analphabètes. Où sont-ils ? Dans l’aperçu d’importation, indiquez le rôle de leurs lignes ou colonnes.</translation>
    </message>
    <message>
      <source>Two outputs have the same name. Give each its own.</source>
      <translation>Deux fichiers de sortie portent le même nom. Donnez à chacun le sien.</translation>
    </message>
    <message>
      <source>Type Rates</source>
      <translation>Saisir des taux</translation>
    </message>
    <message>
      <source>Type Rates…</source>
      <translation>Saisir des taux…</translation>
    </message>
    <message>
      <source>Type a cost and a completion rate to see the enrolments and the budget.</source>
      <translation>Saisissez un coût et un taux de réussite pour voir les inscriptions et le budget.</translation>
    </message>
    <message>
      <source>Type a number from {low:,.0f} to {high:,.0f}.</source>
      <translation>Saisissez un nombre de {low:,.0f} à {high:,.0f}.</translation>
    </message>
    <message>
      <source>Type at least one rate, in percent.</source>
      <translation>Saisissez au moins un taux, en pourcentage.</translation>
    </message>
    <message>
      <source>Type over a yellow cell, and the results follow once editing is enabled. The notices and the scenarios' descriptions do not: they tell of the workbook as it was exported.</source>
      <translation>Modifiez une cellule jaune : les résultats suivent, une fois la modification activée. Les remarques et la description des scénarios ne suivent pas : elles décrivent le classeur tel qu’il a été exporté.</translation>
    </message>
    <message>
      <source>Type over a yellow cell, and the results follow.</source>
      <translation>Modifiez une cellule jaune, et les résultats suivent.</translation>
    </message>
    <message>
      <source>Type the numbers that stand for an unknown age, such as 98 99. Blanks, and codes that the file marks as missing, are always unknown.</source>
      <translation>Saisissez les nombres qui désignent un âge inconnu, par exemple 98 99. Les valeurs vides et les codes que le fichier déclare manquants sont toujours inconnus.</translation>
    </message>
    <message>
      <source>Type the percentages literate, or paste them from Excel. Use any age groups, and leave empty what you do not have. Even one rate helps the pooled base.</source>
      <translation>Saisissez les pourcentages d’alphabètes, ou collez-les depuis Excel. Utilisez les groupes d’âge de votre choix et laissez vide ce qui vous manque. Même un seul taux aide la base combinée.</translation>
    </message>
    <message>
      <source>Type the reason first. It goes into the reports.</source>
      <translation>Saisissez d’abord le motif. Il figurera dans les rapports.</translation>
    </message>
    <message>
      <source>Type the urban share of the whole population in any later year.</source>
      <translation>Saisissez la part urbaine de la population totale pour une année ultérieure.</translation>
    </message>
    <message>
      <source>Type the year of the census or the survey.</source>
      <translation>Saisissez l’année du recensement ou de l’enquête.</translation>
    </message>
    <message>
      <source>UIS estimate</source>
      <translation>Estimation de l’ISU</translation>
    </message>
    <message>
      <source>UIS estimate with new data</source>
      <translation>Estimation de l’ISU avec données nouvelles</translation>
    </message>
    <message>
      <source>UIS marks rates of {year} as {mark}.</source>
      <translation>L’ISU assortit des taux de {year} de la mention {mark}.</translation>
    </message>
    <message>
      <source>UIS projection</source>
      <translation>Projection de l’ISU</translation>
    </message>
    <message>
      <source>UIS publishes the literacy rates of most countries in one file. On its download page, get the SDG 4 file, SDG.zip, and drop it on this window.</source>
      <translation>L’ISU publie dans un seul fichier les taux d’alphabétisation de la plupart des pays. Sur sa page de téléchargement, prenez le fichier de l’ODD 4, SDG.zip, et déposez-le sur cette fenêtre.</translation>
    </message>
    <message>
      <source>UIS's literacy rates</source>
      <translation>Taux d’alphabétisation de l’ISU</translation>
    </message>
    <message>
      <source>UIS's own projections are never used.</source>
      <translation>Les projections de l’ISU ne sont jamais utilisées.</translation>
    </message>
    <message>
      <source>UIS's rates for {year}</source>
      <translation>Taux de l’ISU pour {year}</translation>
    </message>
    <message>
      <source>UN death rates</source>
      <translation>Mortalité de l’ONU</translation>
    </message>
    <message>
      <source>UN rates by level</source>
      <translation>Taux de l’ONU par niveau</translation>
    </message>
    <message>
      <source>UNESCO Institute for Statistics (UIS): literacy rates. Adapted.</source>
      <translation>Institut de statistique de l’UNESCO (ISU) : taux d’alphabétisation. Données adaptées.</translation>
    </message>
    <message>
      <source>Under the scenario "{scenario}", literacy among {group} would be {after} in {year}, against {before} in {since}.</source>
      <translation>Dans le scénario « {scenario} », le taux d’alphabétisation des {group} serait de {after} en {year}, contre {before} en {since}.</translation>
    </message>
    <message>
      <source>Under the scenario "{scenario}", mean schooling among adults aged 25 and over falls to {after} in {year}, from {before} in {since}.</source>
      <translation>Dans le scénario « {scenario} », la durée moyenne des études des adultes de 25 ans et plus recule à {after} en {year}, contre {before} en {since}.</translation>
    </message>
    <message>
      <source>Under the scenario "{scenario}", mean schooling among adults aged 25 and over is {after} in {year}, as in {since}.</source>
      <translation>Dans le scénario « {scenario} », la durée moyenne des études des adultes de 25 ans et plus est de {after} en {year}, comme en {since}.</translation>
    </message>
    <message>
      <source>Under the scenario "{scenario}", mean schooling among adults aged 25 and over rises to {after} in {year}, from {before} in {since}.</source>
      <translation>Dans le scénario « {scenario} », la durée moyenne des études des adultes de 25 ans et plus atteint {after} en {year}, contre {before} en {since}.</translation>
    </message>
    <message>
      <source>Under this scenario, literacy among {group} would be {after} in {year}, against {before} in {since}.</source>
      <translation>Dans ce scénario, le taux d’alphabétisation des {group} serait de {after} en {year}, contre {before} en {since}.</translation>
    </message>
    <message>
      <source>Under {age}</source>
      <translation>Moins de {age} ans</translation>
    </message>
    <message>
      <source>Under {high}</source>
      <translation>Moins de {high}</translation>
    </message>
    <message>
      <source>Under {percent}% of adults are covered, so the figures may not describe the region: {names}.</source>
      <translation>Moins de {percent} % des adultes sont couverts ; les chiffres risquent donc de ne pas représenter la région : {names}.</translation>
    </message>
    <message>
      <source>Undo takes it back.</source>
      <translation>Pour revenir en arrière : Édition, Annuler.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unité</translation>
    </message>
    <message>
      <source>United Nations, Department of Economic and Social Affairs, Population Division: World Population Prospects {years}. Adapted.</source>
      <translation>Nations Unies, Département des affaires économiques et sociales, Division de la population : World Population Prospects {years}. Données adaptées.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Inconnu</translation>
    </message>
    <message>
      <source>Unknown ages</source>
      <translation>Âges inconnus</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>Jusqu’en</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Sans titre</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Borne sup.</translation>
    </message>
    <message>
      <source>Upper secondary</source>
      <translation>Secondaire 2e cycle</translation>
    </message>
    <message>
      <source>Urban</source>
      <translation>Urbain</translation>
    </message>
    <message>
      <source>Urban (%)</source>
      <translation>Urbains (%)</translation>
    </message>
    <message>
      <source>Urban and rural</source>
      <translation>Urbain et rural</translation>
    </message>
    <message>
      <source>Urban and rural, ages {ages}</source>
      <translation>Urbain et rural, {ages}</translation>
    </message>
    <message>
      <source>Urban share</source>
      <translation>Part urbaine</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Usage</translation>
    </message>
    <message>
      <source>Use --{option}.</source>
      <translation>Utilisez --{option}.</translation>
    </message>
    <message>
      <source>Use This Order</source>
      <translation>Utiliser cet ordre</translation>
    </message>
    <message>
      <source>Use This Population</source>
      <translation>Utiliser cette population</translation>
    </message>
    <message>
      <source>Use This Table</source>
      <translation>Utiliser ce tableau</translation>
    </message>
    <message>
      <source>Use a File for This Table Only…</source>
      <translation>Utiliser un fichier pour ce seul tableau…</translation>
    </message>
    <message>
      <source>Use an Official File from Now On…</source>
      <translation>Utiliser désormais un fichier officiel…</translation>
    </message>
    <message>
      <source>Use as Adult Transitions</source>
      <translation>Utiliser comme transitions des adultes</translation>
    </message>
    <message>
      <source>Use the Chosen Population</source>
      <translation>Utiliser la population choisie</translation>
    </message>
    <message>
      <source>Use the Newer Data</source>
      <translation>Utiliser les nouvelles données</translation>
    </message>
    <message>
      <source>Use the Pooled Base</source>
      <translation>Utiliser la base combinée</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>Utilisée</translation>
    </message>
    <message>
      <source>Used for a level that has an age of entry and no ratio: those who are still in school at that age enter it. Count children who have yet to start as in school.</source>
      <translation>Sert à un niveau doté d’un âge d’entrée, sans taux : ceux qui sont encore scolarisés à cet âge y entrent. Comptez comme scolarisés les enfants qui n’ont pas encore commencé.</translation>
    </message>
    <message>
      <source>Used, but contradicted</source>
      <translation>Utilisée, mais contredite</translation>
    </message>
    <message>
      <source>Used: {place}. There are other areas too. Pick one with --select.</source>
      <translation>Utilisé : {place}. Il y a aussi d’autres zones. Choisissez-en une avec --select.</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Version</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Avertissement</translation>
    </message>
    <message>
      <source>Warning: {text}</source>
      <translation>Avertissement : {text}</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <source>Warnings ({warnings}) and notices…</source>
      <translation>Avertissements ({warnings}) et remarques…</translation>
    </message>
    <message>
      <source>Warnings on the tables: {count}. The first: {text}</source>
      <translation>Avertissements sur les tableaux : {count}. Le premier : {text}</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Pondération</translation>
    </message>
    <message>
      <source>Western Africa</source>
      <translation>Afrique de l’Ouest</translation>
    </message>
    <message>
      <source>Western Asia</source>
      <translation>Asie de l’Ouest</translation>
    </message>
    <message>
      <source>Western Europe</source>
      <translation>Europe de l’Ouest</translation>
    </message>
    <message>
      <source>What has changed</source>
      <translation>Ce qui a changé</translation>
    </message>
    <message>
      <source>What the fit adds to a cohort's logit on reaching each age in each year.</source>
      <translation>Ce que l’ajustement ajoute au logit d’une cohorte quand elle atteint chaque âge, chaque année.</translation>
    </message>
    <message>
      <source>When one area's table is read correctly, click All Areas.</source>
      <translation>Quand le tableau d’une zone est lu correctement, cliquez sur « Toutes les zones ».</translation>
    </message>
    <message>
      <source>Where People Live</source>
      <translation>Peuplement</translation>
    </message>
    <message>
      <source>Where a group's answers are all the same, or come from one cluster, its standard error would be zero. It gets that of a simple random sample instead, with two more cases of each answer.</source>
      <translation>Quand les réponses d’un groupe sont toutes identiques ou viennent d’une seule grappe, son erreur type serait nulle. Il reçoit alors celle d’un échantillon aléatoire simple, avec deux cas de plus pour chaque réponse.</translation>
    </message>
    <message>
      <source>Where people live: areas follow their own population projections. Number of such areas: {count}.</source>
      <translation>Peuplement : des zones suivent leurs propres projections de population. Nombre de ces zones : {count}.</translation>
    </message>
    <message>
      <source>Where people live: each area keeps the share of each cohort that it had in {year}, and later cohorts take the share of its youngest age group. For better counts, add an earlier census or the areas' own population projections.</source>
      <translation>Peuplement : chaque zone garde la part de chaque cohorte qu’elle avait en {year}, et les cohortes suivantes prennent la part de son groupe d’âge le plus jeune. Pour de meilleurs effectifs, ajoutez un recensement antérieur ou les projections de population propres aux zones.</translation>
    </message>
    <message>
      <source>Where people live: each area starts from its share of each cohort in {last}. The shares go on changing as they did from {first} to {last}, at a pace that halves every {years} years.</source>
      <translation>Peuplement : chaque zone a au départ sa part de chaque cohorte en {last}. Ces parts continuent d’évoluer comme de {first} à {last}, à un rythme qui diminue de moitié tous les {years} ans.</translation>
    </message>
    <message>
      <source>Where rows have no observed rate, the rate above them was read as that of a wider group: {ages}.</source>
      <translation>Quand des lignes n’ont pas de taux observé, celui du dessus a été lu comme le taux d’un groupe plus large : {ages}.</translation>
    </message>
    <message>
      <source>Where the target must be met</source>
      <translation>Où la cible doit être atteinte</translation>
    </message>
    <message>
      <source>Which levels count as literate? Tick them on the right.</source>
      <translation>Quels niveaux comptent comme alphabètes ? Cochez-les à droite.</translation>
    </message>
    <message>
      <source>Which of these count as literate? {levels}.</source>
      <translation>Lesquels de ces niveaux comptent comme alphabètes ? {levels}.</translation>
    </message>
    <message>
      <source>Which sex is this? Write male or female, or set it in the import preview.</source>
      <translation>De quel sexe s’agit-il ? Écrivez hommes ou femmes, ou indiquez-le dans l’aperçu d’importation.</translation>
    </message>
    <message>
      <source>Whole change</source>
      <translation>Variation totale</translation>
    </message>
    <message>
      <source>Whole country</source>
      <translation>Pays entier</translation>
    </message>
    <message>
      <source>Why leave out {year}?</source>
      <translation>Pourquoi écarter {year} ?</translation>
    </message>
    <message>
      <source>Windows does not allow "{part}" in a name. Choose another.</source>
      <translation>Windows n’admet pas « {part} » dans un nom. Choisissez-en un autre.</translation>
    </message>
    <message>
      <source>With all observations</source>
      <translation>Avec toutes les observations</translation>
    </message>
    <message>
      <source>With data</source>
      <translation>Avec données</translation>
    </message>
    <message>
      <source>With effort</source>
      <translation>Avec effort</translation>
    </message>
    <message>
      <source>With it</source>
      <translation>Avec effort</translation>
    </message>
    <message>
      <source>With the effort for the target</source>
      <translation>Avec l’effort pour la cible</translation>
    </message>
    <message>
      <source>With the effort for the target: {target}.</source>
      <translation>Avec l’effort pour la cible : {target}.</translation>
    </message>
    <message>
      <source>With the intakes given, more children would reach a level than the one below it, or reach it sooner. They were cut to that level's.</source>
      <translation>Avec les admissions données, plus d’enfants atteindraient un niveau que le niveau inférieur, ou l’atteindraient plus tôt. Elles ont été ramenées à celles de ce dernier.</translation>
    </message>
    <message>
      <source>With the nation's death rates, the differences in life expectancy at 15 come out up to {years:.1f} years from those asked for.</source>
      <translation>Avec la mortalité du pays, les écarts d’espérance de vie à 15 ans s’éloignent de ceux demandés (écart maximal, en années : {years:.1f}).</translation>
    </message>
    <message>
      <source>With these rules, national fertility will differ from what you entered. Choose "{rule}" to meet it.</source>
      <translation>Avec ces règles, la fécondité nationale différera de celle que vous avez saisie. Choisissez « {rule} » pour l’atteindre.</translation>
    </message>
    <message>
      <source>Within</source>
      <translation>Rattachement</translation>
    </message>
    <message>
      <source>Within cohorts the logit changes by {slope:+z.3f} a year, where GALP assumes 0. The fit misses by {miss}; with cohort effects alone, by {alone:.2f}.</source>
      <translation>Au sein des cohortes, le logit varie de {slope:+z.3f} par an, là où GALP suppose 0. L’écart d’ajustement est de {miss} ; avec les seuls effets de cohorte, de {alone:.2f}.</translation>
    </message>
    <message>
      <source>Within the 80% interval (%)</source>
      <translation>Dans l’intervalle à 80 % (%)</translation>
    </message>
    <message>
      <source>Without Levels</source>
      <translation>Sans niveaux</translation>
    </message>
    <message>
      <source>Without effort</source>
      <translation>Sans effort</translation>
    </message>
    <message>
      <source>Without levels</source>
      <translation>Sans niveaux</translation>
    </message>
    <message>
      <source>Without the changes that this scenario assumes, the rate in {year} would be {rate}.</source>
      <translation>Sans les changements que suppose ce scénario, le taux serait de {rate} en {year}.</translation>
    </message>
    <message>
      <source>Wittgenstein Centre for Demography and Global Human Capital: Data Explorer. Adapted.</source>
      <translation>Wittgenstein Centre for Demography and Global Human Capital : Data Explorer. Données adaptées.</translation>
    </message>
    <message>
      <source>Wittgenstein Centre's tables</source>
      <translation>Tableaux du Centre Wittgenstein</translation>
    </message>
    <message>
      <source>Women with little schooling come down to the number they want in 50 years. The others stay 10% below it.</source>
      <translation>Les femmes peu instruites descendent en 50 ans au nombre désiré. Les autres restent 10 % en dessous.</translation>
    </message>
    <message>
      <source>Work on {name} was left unsaved ({time}). Recover it?</source>
      <translation>Le travail sur « {name} » n’a pas été enregistré ({time}). Le récupérer ?</translation>
    </message>
    <message>
      <source>Workbook in Full Detail</source>
      <translation>Classeur détaillé</translation>
    </message>
    <message>
      <source>Workbook with the Grid</source>
      <translation>Classeur avec la grille</translation>
    </message>
    <message>
      <source>Write an Empty Template</source>
      <translation>Créer un modèle vierge</translation>
    </message>
    <message>
      <source>Write an Empty Template…</source>
      <translation>Créer un modèle vierge…</translation>
    </message>
    <message>
      <source>Write each area as "old name = new name", with ";" between areas, and not as "{text}".</source>
      <translation>Écrivez chaque zone sous la forme « ancien nom = nouveau nom », avec « ; » entre les zones, et non « {text} ».</translation>
    </message>
    <message>
      <source>Written: {file}</source>
      <translation>Fichier écrit : {file}</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Année</translation>
    </message>
    <message>
      <source>Year in which the cohort is 15</source>
      <translation>Année des 15 ans de la cohorte</translation>
    </message>
    <message>
      <source>Year of birth</source>
      <translation>Année de naissance</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Années</translation>
    </message>
    <message>
      <source>Years added: {count} ({names}).</source>
      <translation>Années ajoutées : {count} ({names}).</translation>
    </message>
    <message>
      <source>Years ahead</source>
      <translation>Horizon (ans)</translation>
    </message>
    <message>
      <source>Years between the given ones were interpolated along cohorts.</source>
      <translation>Les années intermédiaires ont été interpolées le long des cohortes.</translation>
    </message>
    <message>
      <source>Years from jump-off</source>
      <translation>Écart à l’année de base</translation>
    </message>
    <message>
      <source>Years must be between 1900 and 2200. Write all four digits.</source>
      <translation>Les années doivent être comprises entre 1900 et 2200. Écrivez les quatre chiffres.</translation>
    </message>
    <message>
      <source>Years of schooling</source>
      <translation>Années d’études</translation>
    </message>
    <message>
      <source>Years removed: {count} ({names}).</source>
      <translation>Années retirées : {count} ({names}).</translation>
    </message>
    <message>
      <source>Years revised: {count} ({names}).</source>
      <translation>Années révisées : {count} ({names}).</translation>
    </message>
    <message>
      <source>Years that are more than {most} years from any table: {count}, between {first} and {last}. Their rates may be far off.</source>
      <translation>Années situées à plus de {most} ans de tout tableau : {count}, entre {first} et {last}. Leurs taux peuvent être très inexacts.</translation>
    </message>
    <message>
      <source>Years that are neither clearly tested nor clearly declared: {count}.</source>
      <translation>Années où l’alphabétisation n’est ni clairement testée ni clairement déclarée : {count}.</translation>
    </message>
    <message>
      <source>Young women have the number of children they want, one cohort after another.</source>
      <translation>Les jeunes femmes ont le nombre d’enfants qu’elles désirent, une cohorte après l’autre.</translation>
    </message>
    <message>
      <source>Youngest of a group</source>
      <translation>Plus jeunes d’un groupe</translation>
    </message>
    <message>
      <source>Your literacy tables</source>
      <translation>Vos tableaux d’alphabétisation</translation>
    </message>
    <message>
      <source>Your own groupings are left out. {reason}</source>
      <translation>Vos regroupements sont ignorés. {reason}</translation>
    </message>
    <message>
      <source>Your own map of the world could not be read, so this is the built-in map. Choose your file again. {reason}</source>
      <translation>Votre carte du monde n’a pas pu être lue : voici donc la carte intégrée. Choisissez de nouveau votre fichier. {reason}</translation>
    </message>
    <message>
      <source>Your tables by level</source>
      <translation>Vos tableaux par niveau</translation>
    </message>
    <message>
      <source>Your work is back. Save it to keep it.</source>
      <translation>Votre travail est récupéré. Enregistrez-le pour le conserver.</translation>
    </message>
    <message>
      <source>Your work is still open. Save it, and check your last step.</source>
      <translation>Votre travail est toujours ouvert. Enregistrez-le et vérifiez votre dernière action.</translation>
    </message>
    <message>
      <source>Youth by year</source>
      <translation>Jeunes par année</translation>
    </message>
    <message>
      <source>Youth literacy</source>
      <translation>Alphabétisation des jeunes</translation>
    </message>
    <message>
      <source>Youth literacy, 15-24 (%)</source>
      <translation>Jeunes alphabètes, 15-24 (%)</translation>
    </message>
    <message>
      <source>Youth literacy, {year} (%)</source>
      <translation>Alphabétisation des jeunes, {year} (%)</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Zoom avant</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Zoom arrière</translation>
    </message>
    <message>
      <source>[[{kind}]] number {number}: {fault}</source>
      <translation>[[{kind}]] nº {number} : {fault}</translation>
    </message>
    <message>
      <source>adult rate below {rate:g}% at the start</source>
      <translation>taux initial des adultes inférieur à {rate:g} %</translation>
    </message>
    <message>
      <source>adults aged {ages}</source>
      <translation>des adultes de {ages} ans</translation>
    </message>
    <message>
      <source>adults aged {first} and over</source>
      <translation>adultes de {first} ans et plus</translation>
    </message>
    <message>
      <source>audit</source>
      <translation>audit</translation>
    </message>
    <message>
      <source>built-in</source>
      <translation>intégrée</translation>
    </message>
    <message>
      <source>cell {cell}</source>
      <translation>cellule {cell}</translation>
    </message>
    <message>
      <source>column {column}</source>
      <translation>colonne {column}</translation>
    </message>
    <message>
      <source>each place counting once</source>
      <translation>chaque territoire comptant une fois</translation>
    </message>
    <message>
      <source>education projection</source>
      <translation>projection de l’instruction</translation>
    </message>
    <message>
      <source>from row {row}</source>
      <translation>à partir de la ligne {row}</translation>
    </message>
    <message>
      <source>learners a year</source>
      <translation>apprenants par an</translation>
    </message>
    <message>
      <source>literacy projection</source>
      <translation>projection de l’alphabétisation</translation>
    </message>
    <message>
      <source>men aged {first} and over</source>
      <translation>hommes de {first} ans et plus</translation>
    </message>
    <message>
      <source>men aged {first} to {last}</source>
      <translation>hommes de {first} à {last} ans</translation>
    </message>
    <message>
      <source>over {rate:.1f}%</source>
      <translation>plus de {rate:.1f} %</translation>
    </message>
    <message>
      <source>people aged {first} to {last}</source>
      <translation>personnes de {first} à {last} ans</translation>
    </message>
    <message>
      <source>persons per year of age</source>
      <translation>personnes par année d’âge</translation>
    </message>
    <message>
      <source>points</source>
      <translation>points</translation>
    </message>
    <message>
      <source>row {row}</source>
      <translation>ligne {row}</translation>
    </message>
    <message>
      <source>scenario grid</source>
      <translation>grille de scénarios</translation>
    </message>
    <message>
      <source>sheet "{name}"</source>
      <translation>feuille « {name} »</translation>
    </message>
    <message>
      <source>the Wittgenstein Centre's figures for {year}</source>
      <translation>Chiffres du Centre Wittgenstein pour {year}</translation>
    </message>
    <message>
      <source>the areas' own populations</source>
      <translation>les populations propres aux zones</translation>
    </message>
    <message>
      <source>the country</source>
      <translation>le pays</translation>
    </message>
    <message>
      <source>the drift from {first} to {last}</source>
      <translation>l’évolution de {first} à {last}</translation>
    </message>
    <message>
      <source>the shares of {year}</source>
      <translation>les parts de {year}</translation>
    </message>
    <message>
      <source>the survey of {year}</source>
      <translation>Enquête de {year}</translation>
    </message>
    <message>
      <source>the table of {year}</source>
      <translation>Tableau de {year}</translation>
    </message>
    <message>
      <source>to</source>
      <translation>à</translation>
    </message>
    <message>
      <source>under {rate:.1f}%</source>
      <translation>moins de {rate:.1f} %</translation>
    </message>
    <message>
      <source>women aged {first} and over</source>
      <translation>femmes de {first} ans et plus</translation>
    </message>
    <message>
      <source>women aged {first} to {last}</source>
      <translation>femmes de {first} à {last} ans</translation>
    </message>
    <message>
      <source>young people before they turn 15</source>
      <translation>des jeunes avant leurs 15 ans</translation>
    </message>
    <message>
      <source>your urban share</source>
      <translation>votre part urbaine</translation>
    </message>
    <message>
      <source>{base}, edited</source>
      <translation>{base} (modifié)</translation>
    </message>
    <message>
      <source>{base}, free</source>
      <translation>{base}, libre</translation>
    </message>
    <message>
      <source>{below_two:.1f} million</source>
      <translation>{below_two:.1f} million</translation>
    </message>
    <message>
      <source>{below_two:.1f} years</source>
      <translation>{below_two:.1f} an</translation>
    </message>
    <message>
      <source>{below_two} points</source>
      <translation>{below_two} point</translation>
    </message>
    <message>
      <source>{case}, age {ages}: {second:,.0f} persons here, but {first:,.0f} in {place}. Keep one area and one variant.</source>
      <translation>{case}, {ages} ans : {second:,.0f} personnes ici, mais {first:,.0f} ailleurs ({place}). Ne gardez qu’une zone et qu’une variante.</translation>
    </message>
    <message>
      <source>{case}: There are no figures for this sex. Give the male and the female file together, or a file with both.</source>
      <translation>{case} : il n’y a pas de chiffres pour ce sexe. Fournissez ensemble le fichier des hommes et celui des femmes, ou un fichier qui contient les deux.</translation>
    </message>
    <message>
      <source>{case}: These ages are missing: {ages}. All ages are needed, ending in an open group such as "80+". Is the file cut short?</source>
      <translation>{case} : ces âges manquent : {ages}. Il faut tous les âges, jusqu’à un groupe ouvert tel que « 80+ ». Le fichier est-il tronqué ?</translation>
    </message>
    <message>
      <source>{code} ({count:,.0f})</source>
      <translation>{code} ({count:,.0f})</translation>
    </message>
    <message>
      <source>{count:,.0f} million</source>
      <translation>{count:,.0f} millions</translation>
    </message>
    <message>
      <source>{count:,.0f} people of unknown age were left out.</source>
      <translation>{count:,.0f} personnes d’âge inconnu ont été exclues.</translation>
    </message>
    <message>
      <source>{count:,.0f} places</source>
      <translation>{count:,.0f} territoires</translation>
    </message>
    <message>
      <source>{count:,.1f} million</source>
      <translation>{count:,.1f} millions</translation>
    </message>
    <message>
      <source>{count:.1f} years</source>
      <translation>{count:.1f} ans</translation>
    </message>
    <message>
      <source>{country} has no table here.</source>
      <translation>{country} : aucun tableau ici.</translation>
    </message>
    <message>
      <source>{country} has no table yet.</source>
      <translation>{country} : aucun tableau pour l’instant.</translation>
    </message>
    <message>
      <source>{country} has {total:,.0f} people in {year} here, but {expected:,.0f} in the built-in table. Check that the figures are persons, not thousands or percentages, and are for this country.</source>
      <translation>{country} : {total:,.0f} habitants en {year} ici, mais {expected:,.0f} dans le tableau intégré. Vérifiez que les chiffres sont en personnes, non en milliers ou en pourcentages, et qu’ils portent sur ce pays.</translation>
    </message>
    <message>
      <source>{country} {year} is open.</source>
      <translation>Tableau ouvert : {country} {year}.</translation>
    </message>
    <message>
      <source>{country}, {sex}: those aged {age} in {year} are {after:,.0f}, but the same people were {before:,.0f} a year earlier. Check the figures around that year.</source>
      <translation>{country}, {sex} : les personnes de {age} ans en {year} sont {after:,.0f}, mais elles étaient {before:,.0f} un an plus tôt. Vérifiez les chiffres autour de cette année.</translation>
    </message>
    <message>
      <source>{country}: The years {first} to {last} are missing. Add them, or at least every tenth.</source>
      <translation>{country} : les années {first} à {last} manquent. Ajoutez-les, ou au moins une sur dix.</translation>
    </message>
    <message>
      <source>{count} a year, {total} in all</source>
      <translation>{count} par an, {total} au total</translation>
    </message>
    <message>
      <source>{count} observations from {first} to {last}</source>
      <translation>{count} observations de {first} à {last}</translation>
    </message>
    <message>
      <source>{count} observations from {first} to {last}, as published by UIS</source>
      <translation>{count} observations de {first} à {last}, publiées par l’ISU</translation>
    </message>
    <message>
      <source>{count} observations of {last}</source>
      <translation>{count} observations de {last}</translation>
    </message>
    <message>
      <source>{count} of {total} places</source>
      <translation>{count} territoires sur {total}</translation>
    </message>
    <message>
      <source>{count} of {total} places are on the map.</source>
      <translation>Territoires sur la carte : {count} sur {total}.</translation>
    </message>
    <message>
      <source>{count} points</source>
      <translation>{count} points</translation>
    </message>
    <message>
      <source>{date}, with the program</source>
      <translation>{date}, avec le programme</translation>
    </message>
    <message>
      <source>{education} + {fertility}</source>
      <translation>{education} + {fertility}</translation>
    </message>
    <message>
      <source>{figure} in {year}</source>
      <translation>{figure} en {year}</translation>
    </message>
    <message>
      <source>{file} could not be removed ({reason}).</source>
      <translation>{file} n’a pas pu être supprimé ({reason}).</translation>
    </message>
    <message>
      <source>{file} exists already. Replace it?</source>
      <translation>{file} existe déjà. Le remplacer ?</translation>
    </message>
    <message>
      <source>{file} has changed since it was read, and the results are still the old table's. To use the new one, press Read Again in step 2.</source>
      <translation>{file} a changé depuis sa lecture, et les résultats sont encore ceux de l’ancien tableau. Pour utiliser le nouveau, cliquez sur « Relire » à l’étape 2.</translation>
    </message>
    <message>
      <source>{file} has no observation of {country}. Add a table of your own, or try a newer download.</source>
      <translation>{country} : aucune observation dans {file}. Ajoutez votre propre tableau, ou essayez un téléchargement plus récent.</translation>
    </message>
    <message>
      <source>{file} is damaged.</source>
      <translation>{file} est endommagé.</translation>
    </message>
    <message>
      <source>{file} may hold changes that were saved from another window or by someone else.</source>
      <translation>{file} contient peut-être des modifications enregistrées depuis une autre fenêtre ou par une autre personne.</translation>
    </message>
    <message>
      <source>{file} redefines: {names}.</source>
      <translation>{file} redéfinit : {names}.</translation>
    </message>
    <message>
      <source>{file} was not written: nothing meets the target.</source>
      <translation>{file} n’a pas été écrit : rien ne permet d’atteindre la cible.</translation>
    </message>
    <message>
      <source>{file} was read as {place}, {year}. Check it in step 2, Initialize.</source>
      <translation>{file} a été lu comme : {place}, {year}. Vérifiez-le à l’étape 2, « Initialisation ».</translation>
    </message>
    <message>
      <source>{file}: A newer GALP Desktop wrote this file. Update to read it.</source>
      <translation>{file} : ce fichier vient d’une version plus récente de GALP Desktop. Mettez le programme à jour pour le lire.</translation>
    </message>
    <message>
      <source>{file}: Formulas need a name that ends in .xlsx.</source>
      <translation>{file} : les formules exigent un nom qui se termine par .xlsx.</translation>
    </message>
    <message>
      <source>{file}: Not saved, and nothing was changed. {advice}</source>
      <translation>{file} : non enregistré, et rien n’a été modifié. {advice}</translation>
    </message>
    <message>
      <source>{file}: The file cannot be read ({reason}). Close it in other programs, or copy it to a folder of your own, and try again.</source>
      <translation>{file} : le fichier est illisible ({reason}). Fermez-le dans les autres programmes, ou copiez-le dans l’un de vos dossiers, puis réessayez.</translation>
    </message>
    <message>
      <source>{file}: The library was written by a newer GALP Desktop. It is left as it is. Open it with that release.</source>
      <translation>{file} : la bibliothèque vient d’une version plus récente de GALP Desktop. Elle est laissée telle quelle. Ouvrez-la avec cette version.</translation>
    </message>
    <message>
      <source>{file}: The list of imported populations is damaged. Delete this file, and import them again.</source>
      <translation>{file} : la liste des populations importées est endommagée. Supprimez ce fichier et importez-les de nouveau.</translation>
    </message>
    <message>
      <source>{file}: The list of initial files is damaged or from a newer release. It is left as it is, and changes to the list are not remembered until you delete it.</source>
      <translation>{file} : la liste des fichiers initiaux est endommagée ou vient d’une version plus récente. Elle est laissée telle quelle, et les modifications de la liste ne seront pas mémorisées tant que vous n’aurez pas supprimé ce fichier.</translation>
    </message>
    <message>
      <source>{file}: The list of what the library holds is damaged. Delete this file, and import your files again.</source>
      <translation>{file} : la liste du contenu de la bibliothèque est endommagée. Supprimez ce fichier et importez de nouveau les vôtres.</translation>
    </message>
    <message>
      <source>{file}: The name must end in .xlsx, .csv or .pdf.</source>
      <translation>{file} : le nom doit se terminer par .xlsx, .csv ou .pdf.</translation>
    </message>
    <message>
      <source>{file}: The name must end in {endings}.</source>
      <translation>{file} : le nom doit se terminer par {endings}.</translation>
    </message>
    <message>
      <source>{file}: The name of a scenario file must end in .toml.</source>
      <translation>{file} : le nom d’un fichier de scénario doit se terminer par .toml.</translation>
    </message>
    <message>
      <source>{file}: There is no such file. Check its name and its folder.</source>
      <translation>{file} : ce fichier n’existe pas. Vérifiez son nom et son dossier.</translation>
    </message>
    <message>
      <source>{file}: This is a folder. Choose a file inside it.</source>
      <translation>{file} : c’est un dossier. Choisissez un fichier qu’il contient.</translation>
    </message>
    <message>
      <source>{file}: This is an input file. Choose another name.</source>
      <translation>{file} : c’est un fichier d’entrée. Choisissez un autre nom.</translation>
    </message>
    <message>
      <source>{file}: This stored population is missing or damaged. Import it again, or choose another one.</source>
      <translation>{file} : cette population enregistrée est introuvable ou endommagée. Importez-la de nouveau ou choisissez-en une autre.</translation>
    </message>
    <message>
      <source>{file}: a survey's table is saved as .csv or .xlsx.</source>
      <translation>{file} : le tableau d’une enquête s’enregistre en .csv ou en .xlsx.</translation>
    </message>
    <message>
      <source>{first} in {start}, {last} in {end}, {total} in all</source>
      <translation>{first} en {start}, {last} en {end}, {total} au total</translation>
    </message>
    <message>
      <source>{first} to {last} runs backwards. Swap the two.</source>
      <translation>L’intervalle de {first} à {last} est à l’envers. Inversez les deux bornes.</translation>
    </message>
    <message>
      <source>{first} to {last} years ahead</source>
      <translation>horizon de {first} à {last} ans</translation>
    </message>
    <message>
      <source>{folder}: This folder cannot be written to.</source>
      <translation>{folder} : impossible d’écrire dans ce dossier.</translation>
    </message>
    <message>
      <source>{gap:z.2f} points (female minus male)</source>
      <translation>{gap:z.2f} (femmes moins hommes, en points)</translation>
    </message>
    <message>
      <source>{indicator}, ages {ages}</source>
      <translation>{indicator}, {ages}</translation>
    </message>
    <message>
      <source>{indicator}, {year}</source>
      <translation>{indicator}, {year}</translation>
    </message>
    <message>
      <source>{level} {value:.3g}</source>
      <translation>{level} {value:.3g}</translation>
    </message>
    <message>
      <source>{lever}: the most by {year}</source>
      <translation>{lever} : le maximum d’ici à {year}</translation>
    </message>
    <message>
      <source>{lever}: {target}</source>
      <translation>{lever} : {target}</translation>
    </message>
    <message>
      <source>{low} or more</source>
      <translation>{low} ou plus</translation>
    </message>
    <message>
      <source>{low} to under {high}</source>
      <translation>{low} à moins de {high}</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} à {high}</translation>
    </message>
    <message>
      <source>{name} (other version)</source>
      <translation>{name} (autre version)</translation>
    </message>
    <message>
      <source>{name} holds {count}</source>
      <translation>{name} en contient {count}</translation>
    </message>
    <message>
      <source>{name} – similar</source>
      <translation>{name} – nom proche</translation>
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
      <source>{name}: {text} Other tables with such a notice: {others}.</source>
      <translation>{name} : {text} Autres tableaux avec une telle remarque : {others}.</translation>
    </message>
    <message>
      <source>{new} from {old}</source>
      <translation>{new}, issue de {old}</translation>
    </message>
    <message>
      <source>{option} cannot be used with --reconcile.</source>
      <translation>{option} ne peut pas être utilisé avec --reconcile.</translation>
    </message>
    <message>
      <source>{option} cannot be used with a project, whose areas have been read already.</source>
      <translation>{option} ne peut pas être utilisé avec un projet, dont les zones sont déjà lues.</translation>
    </message>
    <message>
      <source>{option} is for files. Give an INPUT, or leave it out to use the library.</source>
      <translation>{option} s’applique à des fichiers. Indiquez un INPUT, ou omettez l’option pour utiliser la bibliothèque.</translation>
    </message>
    <message>
      <source>{option} needs --reconcile.</source>
      <translation>{option} exige --reconcile.</translation>
    </message>
    <message>
      <source>{percent:g}% in {year}</source>
      <translation>{percent:g} % en {year}</translation>
    </message>
    <message>
      <source>{place}   |   Jump-off year: {year}   |   Scenario: {scenario}   |   Population: {source}</source>
      <translation>{place}   |   Année de base : {year}   |   Scénario : {scenario}   |   Population : {source}</translation>
    </message>
    <message>
      <source>{place} {year} areas</source>
      <translation>{place} {year} zones</translation>
    </message>
    <message>
      <source>{place} {year} is in the library.</source>
      <translation>Le tableau {place} {year} est dans la bibliothèque.</translation>
    </message>
    <message>
      <source>{place} {year} is open with the table from {old}. Replace that with the batch's table from {new}? The scenarios stay, and Undo brings the table back.</source>
      <translation>{place} {year} est ouvert avec le tableau de {old}. Le remplacer par celui du lot, tiré de {new} ? Les scénarios sont conservés, et « Annuler » rétablit le tableau.</translation>
    </message>
    <message>
      <source>{place} {year} keeps its old population. {reason}</source>
      <translation>{place} {year} garde son ancienne population. {reason}</translation>
    </message>
    <message>
      <source>{place}, ages {ages}</source>
      <translation>{place}, {ages}</translation>
    </message>
    <message>
      <source>{place}, jump-off year {year}. Population: {source}.</source>
      <translation>{place}, année de base {year}. Population : {source}.</translation>
    </message>
    <message>
      <source>{place}, jump-off year {year}. Scenario: {scenario}. Population: {source}.</source>
      <translation>{place}, année de base {year}. Scénario : {scenario}. Population : {source}.</translation>
    </message>
    <message>
      <source>{place}, {year}, ages {ages}: {rate:.1f}% are literate, and {count} are illiterate.</source>
      <translation>{place}, {year}, {ages} : le taux d’alphabétisation est de {rate:.1f} %, et le nombre d’analphabètes de {count}.</translation>
    </message>
    <message>
      <source>{place}: education in {year}</source>
      <translation>{place} : l’instruction en {year}</translation>
    </message>
    <message>
      <source>{place}: literacy by area in {year}</source>
      <translation>{place} : l’alphabétisation par zone en {year}</translation>
    </message>
    <message>
      <source>{place}: literacy by area, {first}-{last}</source>
      <translation>{place} : l’alphabétisation par zone, {first}-{last}</translation>
    </message>
    <message>
      <source>{place}: literacy in {year}</source>
      <translation>{place} : l’alphabétisation en {year}</translation>
    </message>
    <message>
      <source>{place}: literacy projection, {first}-{last}</source>
      <translation>{place} : projection de l’alphabétisation, {first}-{last}</translation>
    </message>
    <message>
      <source>{place}: percent at each level of education</source>
      <translation>{place} : pourcentage à chaque niveau d’instruction</translation>
    </message>
    <message>
      <source>{place}: {figure}</source>
      <translation>{place} : {figure}</translation>
    </message>
    <message>
      <source>{place}: {figure} (imputed)</source>
      <translation>{place} : {figure} (valeur imputée)</translation>
    </message>
    <message>
      <source>{place}: {text}</source>
      <translation>{place} : {text}</translation>
    </message>
    <message>
      <source>{question} Use --{option}.</source>
      <translation>{question} Utilisez --{option}.</translation>
    </message>
    <message>
      <source>{rate:.1f}%</source>
      <translation>{rate:.1f} %</translation>
    </message>
    <message>
      <source>{rate:.2f}%</source>
      <translation>{rate:.2f} %</translation>
    </message>
    <message>
      <source>{rate:g}% literate by {year} ({sex}, {ages})</source>
      <translation>{rate:g} % d’alphabètes d’ici à {year} ({sex}, {ages})</translation>
    </message>
    <message>
      <source>{region}, ages {ages}</source>
      <translation>{region}, {ages}</translation>
    </message>
    <message>
      <source>{region}, without the countries that lack data</source>
      <translation>{region}, hors pays sans données</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}</source>
      <translation>{sex}, {ages}</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}, {years}: {amount:+,.10g} persons at each age in each year.</source>
      <translation>{sex}, {ages} ans, {years} : {amount:+,.10g} personnes à chaque âge, chaque année.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}, {years}: {amount:+,.8g} {unit} at each age in each year.</source>
      <translation>{sex}, {ages} ans, {years} : {amount:+,.8g} {unit} à chaque âge, chaque année.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}, {years}: {amount:,.10g} learners in each year.</source>
      <translation>{sex}, {ages} ans, {years} : {amount:,.10g} apprenants chaque année.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}: the total is {total:,.0f}, but its parts add up to {found:,.0f}. Correct the figure that is wrong.</source>
      <translation>{sex}, {ages} ans : le total est de {total:,.0f}, mais la somme de ses parties est de {found:,.0f}. Corrigez le chiffre erroné.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}: this figure is missing. Fill it in.</source>
      <translation>{sex}, {ages} ans : ce chiffre manque. Saisissez-le.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}: {part:,.0f} illiterate, but only {total:,.0f} in all. Correct one of the two.</source>
      <translation>{sex}, {ages} ans : {part:,.0f} analphabètes, mais seulement {total:,.0f} personnes au total. Corrigez l’un des deux chiffres.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}: {part:,.0f} literate, but only {total:,.0f} in all. Correct one of the two.</source>
      <translation>{sex}, {ages} ans : {part:,.0f} alphabètes, mais seulement {total:,.0f} personnes au total. Corrigez l’un des deux chiffres.</translation>
    </message>
    <message>
      <source>{sex}, with 80% interval</source>
      <translation>{sex}, avec intervalle à 80 %</translation>
    </message>
    <message>
      <source>{sex}, {years}: the rate at age 15 is {rate:.5g}%.</source>
      <translation>{sex}, {years} : le taux à 15 ans est de {rate:.5g} %.</translation>
    </message>
    <message>
      <source>{sex}, {years}: the rate at age 15 moves to {rate:.5g}% and stays.</source>
      <translation>{sex}, {years} : le taux à 15 ans passe à {rate:.5g} % et s’y maintient.</translation>
    </message>
    <message>
      <source>{sex}, ± 2 standard errors</source>
      <translation>{sex}, ± 2 erreurs types</translation>
    </message>
    <message>
      <source>{sex}: 16 fitted cohorts</source>
      <translation>{sex} : 16 cohortes retenues</translation>
    </message>
    <message>
      <source>{sex}: ages {ages} were taken as 15+ less the younger groups.</source>
      <translation>{sex} : les âges {ages} ont été obtenus en retranchant des 15 ans et plus les groupes plus jeunes.</translation>
    </message>
    <message>
      <source>{sex}: no figures for ages {ages}. Their rates follow the neighbouring groups.</source>
      <translation>{sex} : aucun chiffre à {ages} ans. Les taux y suivent ceux des groupes voisins.</translation>
    </message>
    <message>
      <source>{sex}: no figures were found, so both sexes are projected together.</source>
      <translation>{sex} : aucun chiffre n’a été trouvé ; les deux sexes sont donc projetés ensemble.</translation>
    </message>
    <message>
      <source>{sex}: pooled base</source>
      <translation>{sex} : base combinée</translation>
    </message>
    <message>
      <source>{sex}: the figures were taken as both sexes less the other.</source>
      <translation>{sex} : les chiffres ont été obtenus en retranchant l’autre sexe de l’ensemble.</translation>
    </message>
    <message>
      <source>{sex}: the published rate of 15+ in {year} is {published:.1%}, but its age groups give {rate:.1%} with this population. The projection follows the groups.</source>
      <translation>{sex} : le taux publié des 15 ans et plus en {year} est de {published:.1%}, mais ses groupes d’âge donnent {rate:.1%} avec cette population. La projection suit les groupes.</translation>
    </message>
    <message>
      <source>{sex}: the rate at age 15 steps from {before:.1%} to {after:.1%} in {year}.</source>
      <translation>{sex} : le taux à 15 ans saute de {before:.1%} à {after:.1%} en {year}.</translation>
    </message>
    <message>
      <source>{sex}: the rate at {ages} is not published. It is derived from 15+ as {rate:.1%}; one point of error in 15+ would move it by {points:.1f} points.</source>
      <translation>{sex} : le taux à {ages} ans n’est pas publié. Déduit de celui des 15 ans et plus, il vaut {rate:.1%} ; un point d’erreur sur ce dernier le ferait varier (variation en points : {points:.1f}).</translation>
    </message>
    <message>
      <source>{sex}: the rate of 15+ went from {before:.1%} in {earlier} to {after:.1%} in {year}. Was literacy measured in the same way?</source>
      <translation>{sex} : le taux des 15 ans et plus est passé de {before:.1%} en {earlier} à {after:.1%} en {year}. L’alphabétisation a-t-elle été mesurée de la même façon ?</translation>
    </message>
    <message>
      <source>{sex}: the trend at age 15 falls from {first:.1%} to {last:.1%} by {year}.</source>
      <translation>{sex} : la tendance à 15 ans baisse de {first:.1%} à {last:.1%} d’ici à {year}.</translation>
    </message>
    <message>
      <source>{sex}: the trend falls, to {rate:.1%} at age 15 in {year}. Check that this is plausible.</source>
      <translation>{sex} : la tendance baisse, jusqu’à {rate:.1%} à 15 ans en {year}. Vérifiez que c’est plausible.</translation>
    </message>
    <message>
      <source>{sex}: the trend starts at {trend:.1%} at age 15, but the table has {rate:.1%}.</source>
      <translation>{sex} : la tendance part de {trend:.1%} à 15 ans, mais le tableau donne {rate:.1%}.</translation>
    </message>
    <message>
      <source>{sex}: the youngest cohorts are less literate than those before them, but the refined base assumes progress. Check that this is plausible.</source>
      <translation>{sex} : les plus jeunes cohortes sont moins alphabétisées que les précédentes, alors que la base affinée suppose un progrès. Vérifiez que c’est plausible.</translation>
    </message>
    <message>
      <source>{sex}: too few figures to give a rate, so they were left out.</source>
      <translation>{sex} : trop peu de chiffres pour calculer un taux ; ils ont été ignorés.</translation>
    </message>
    <message>
      <source>{sex}: trend</source>
      <translation>{sex} : tendance</translation>
    </message>
    <message>
      <source>{source} is taken as the own population of {area}.</source>
      <translation>{source} sert de population propre à la zone {area}.</translation>
    </message>
    <message>
      <source>{source}, interpolated</source>
      <translation>{source}, interpolée</translation>
    </message>
    <message>
      <source>{source}, interpolated, {date}</source>
      <translation>{source}, interpolée, au {date}</translation>
    </message>
    <message>
      <source>{source}, {date}</source>
      <translation>{source}, au {date}</translation>
    </message>
    <message>
      <source>{status}, rate</source>
      <translation>{status}, taux</translation>
    </message>
    <message>
      <source>{subject}: {text}</source>
      <translation>{subject} : {text}</translation>
    </message>
    <message>
      <source>{survey} table</source>
      <translation>{survey} tableau</translation>
    </message>
    <message>
      <source>{target}, for the country</source>
      <translation>{target}, pour le pays</translation>
    </message>
    <message>
      <source>{target}, in every area</source>
      <translation>{target}, dans chaque zone</translation>
    </message>
    <message>
      <source>{target}: met with no extra effort.</source>
      <translation>{target} : cible atteinte sans effort supplémentaire.</translation>
    </message>
    <message>
      <source>{target}: out of reach with this lever.</source>
      <translation>{target} : cible hors de portée avec ce levier.</translation>
    </message>
    <message>
      <source>{target}: within reach.</source>
      <translation>{target} : cible accessible.</translation>
    </message>
    <message>
      <source>{test}: the rule of {name}</source>
      <translation>{test} : règle {name}</translation>
    </message>
    <message>
      <source>{text}</source>
      <translation>{text}</translation>
    </message>
    <message>
      <source>{title} (interpolated)</source>
      <translation>{title} (interpolation)</translation>
    </message>
    <message>
      <source>{title} (synthetic data)</source>
      <translation>{title} (données fictives)</translation>
    </message>
    <message>
      <source>{unit}: males left, females right</source>
      <translation>{unit} : hommes à gauche, femmes à droite</translation>
    </message>
    <message>
      <source>{what} is not given by age. Leave the age out.</source>
      <translation>{what} : cette valeur ne se donne pas par âge. Omettez l’âge.</translation>
    </message>
    <message>
      <source>{what} is not given by level. Leave the level out.</source>
      <translation>{what} : cette valeur ne se donne pas par niveau. Omettez le niveau.</translation>
    </message>
    <message>
      <source>{what} is not given by sex. Leave the sex out.</source>
      <translation>{what} : cette valeur ne se donne pas par sexe. Omettez le sexe.</translation>
    </message>
    <message>
      <source>{what}: the age must be the first of a group: {ages}.</source>
      <translation>{what} : l’âge doit être le premier d’un groupe : {ages}.</translation>
    </message>
    <message>
      <source>{what}: the rates entered give {entered:.1f} in {year}, where the UN has {usual:.1f}. Check their file and unit.</source>
      <translation>{what} : les taux saisis donnent {entered:.1f} en {year}, contre {usual:.1f} pour l’ONU. Vérifiez leur fichier et leur unité.</translation>
    </message>
    <message>
      <source>{what}: the scenario gives {given} numbers, but the table has {count} levels. Give one for each level.</source>
      <translation>{what} : le scénario donne {given} nombres, mais le tableau compte {count} niveaux. Donnez-en un par niveau.</translation>
    </message>
    <message>
      <source>{what}: the value must be between {low:,g} and {high:,g}, not {value:,g}.</source>
      <translation>{what} : la valeur doit être comprise entre {low:,g} et {high:,g} ; elle est de {value:,g}.</translation>
    </message>
    <message>
      <source>{year} or earlier</source>
      <translation>{year} ou avant</translation>
    </message>
    <message>
      <source>{year}: broad age groups</source>
      <translation>{year} : grands groupes d’âge</translation>
    </message>
    <message>
      <source>{year}: five-year age groups</source>
      <translation>{year} : groupes d’âge quinquennaux</translation>
    </message>
    <message>
      <source>{year}: gender parity</source>
      <translation>{year} : parité entre les sexes</translation>
    </message>
  </context>
</TS>