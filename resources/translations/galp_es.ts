<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es">
  <context>
    <name />
    <message>
      <source>"level" must be the name of a level, in double quotes.</source>
      <translation>"level" debe ser el nombre de un nivel, entre comillas dobles.</translation>
    </message>
    <message>
      <source>"{higher}" comes after "{lower}", so it cannot stand for less schooling. Change the order of the levels, or their years and stages.</source>
      <translation>“{higher}” va después de “{lower}”, por lo que no puede representar menos escolaridad. Cambie el orden de los niveles, o sus años y etapas.</translation>
    </message>
    <message>
      <source>"{key}" is not known here. Use: {known}.</source>
      <translation>"{key}" no se reconoce aquí. Use: {known}.</translation>
    </message>
    <message>
      <source>"{key}" must be a number, without quotes.</source>
      <translation>"{key}" debe ser un número, sin comillas.</translation>
    </message>
    <message>
      <source>"{key}" must be a whole number, without quotes.</source>
      <translation>"{key}" debe ser un número entero, sin comillas.</translation>
    </message>
    <message>
      <source>"{key}" must be one of: {known}.</source>
      <translation>"{key}" debe ser uno de estos: {known}.</translation>
    </message>
    <message>
      <source>"{key}" must be true or false, without quotes.</source>
      <translation>"{key}" debe ser true o false, sin comillas.</translation>
    </message>
    <message>
      <source>"{key}" must be two whole numbers: [first, last].</source>
      <translation>"{key}" debe constar de dos números enteros: [primero, último].</translation>
    </message>
    <message>
      <source>"{label}" was read as: {status}.</source>
      <translation>“{label}” se leyó como: {status}.</translation>
    </message>
    <message>
      <source>"{level}" takes the default rates and school ages of</source>
      <translation>“{level}” usa las tasas y edades típicas de</translation>
    </message>
    <message>
      <source>"{name}" also counts the people of "{other}". Give the number of people whose highest level each one is.</source>
      <translation>“{name}” incluye también a las personas de “{other}”. Indique en cada nivel solo las personas que lo tienen como nivel más alto.</translation>
    </message>
    <message>
      <source>"{name}" is not the name or code of one country. Which is meant?</source>
      <translation>“{name}” no es el nombre ni el código de un único país. ¿A cuál se refiere?</translation>
    </message>
    <message>
      <source>"{name}" was added, and is now the chosen scenario.</source>
      <translation>Se agregó “{name}”, que ahora es el escenario elegido.</translation>
    </message>
    <message>
      <source>"{name}" was not taken for a level, since the others add up to the whole without it.</source>
      <translation>“{name}” no se tomó como un nivel, porque los demás suman el total sin él.</translation>
    </message>
    <message>
      <source>"{text}" is not a number of persons. Correct it.</source>
      <translation>“{text}” no es un número de personas. Corríjalo.</translation>
    </message>
    <message>
      <source>"{text}" is not a number. Correct it.</source>
      <translation>“{text}” no es un número. Corríjalo.</translation>
    </message>
    <message>
      <source>"{text}" is not a number. Nothing was changed.</source>
      <translation>“{text}” no es un número. No se cambió nada.</translation>
    </message>
    <message>
      <source>"{text}" is not a percentage from 0 to 100. Nothing was changed.</source>
      <translation>“{text}” no es un porcentaje de 0 a 100. No se cambió nada.</translation>
    </message>
    <message>
      <source>"{text}" is not a rate between 0 and 100. Correct the cell.</source>
      <translation>“{text}” no es una tasa entre 0 y 100. Corrija la celda.</translation>
    </message>
    <message>
      <source>"{text}" is not a year. Correct the cell, or download the file again.</source>
      <translation>“{text}” no es un año. Corrija la celda o descargue de nuevo el archivo.</translation>
    </message>
    <message>
      <source>"{text}" is not an age group. Write it as 15-24 or 65+.</source>
      <translation>“{text}” no es un grupo de edad. Escríbalo como 15-24 o 65+.</translation>
    </message>
    <message>
      <source>"{text}" is not one of the table's levels. Use: {levels}.</source>
      <translation>“{text}” no es un nivel del cuadro. Use: {levels}.</translation>
    </message>
    <message>
      <source>"{text}" is not understood in this column. Write it like this: {examples}.</source>
      <translation>No se reconoce “{text}” en esta columna. Escríbalo así: {examples}.</translation>
    </message>
    <message>
      <source>"{text}" must be an answer, "=" and one of none, primary, secondary and tertiary.</source>
      <translation>“{text}” debe constar de una respuesta, "=" y uno de estos: none, primary, secondary, tertiary.</translation>
    </message>
    <message>
      <source>"{text}" was read as {number:.10g}.</source>
      <translation>“{text}” se leyó como {number:.10g}.</translation>
    </message>
    <message>
      <source>"{title}", {year}</source>
      <translation>“{title}”, {year}</translation>
    </message>
    <message>
      <source>"{whole}" is the sum of other levels, and was not counted again: {parts}.</source>
      <translation>“{whole}” es la suma de otros niveles y no se volvió a contar: {parts}.</translation>
    </message>
    <message>
      <source>% literate</source>
      <translation>% alfab.</translation>
    </message>
    <message>
      <source>% of illiterates</source>
      <translation>% de analfabetos</translation>
    </message>
    <message>
      <source>&amp;About</source>
      <translation>&amp;Acerca de</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Edición</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <source>&amp;Find a Country</source>
      <translation>&amp;Buscar un país</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>Ay&amp;uda</translation>
    </message>
    <message>
      <source>&amp;Help on This Page</source>
      <translation>A&amp;yuda sobre esta página</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>&amp;Idioma</translation>
    </message>
    <message>
      <source>&amp;New Project</source>
      <translation>&amp;Nuevo proyecto</translation>
    </message>
    <message>
      <source>&amp;Open Project…</source>
      <translation>&amp;Abrir proyecto…</translation>
    </message>
    <message>
      <source>&amp;Recent Projects</source>
      <translation>Proyectos &amp;recientes</translation>
    </message>
    <message>
      <source>&amp;Redo:</source>
      <translation>&amp;Rehacer:</translation>
    </message>
    <message>
      <source>&amp;Save Project</source>
      <translation>&amp;Guardar proyecto</translation>
    </message>
    <message>
      <source>&amp;Theme</source>
      <translation>&amp;Tema</translation>
    </message>
    <message>
      <source>&amp;Undo:</source>
      <translation>&amp;Deshacer:</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ver</translation>
    </message>
    <message>
      <source>(blank)</source>
      <translation>(en blanco)</translation>
    </message>
    <message>
      <source>(by the file)</source>
      <translation>(según el archivo)</translation>
    </message>
    <message>
      <source>(none)</source>
      <translation>(ninguna)</translation>
    </message>
    <message>
      <source>* Fewer than {count} cases.</source>
      <translation>* Menos de {count} casos.</translation>
    </message>
    <message>
      <source>* In use. Results are for {date}.</source>
      <translation>* En uso. Los resultados son al {date}.</translation>
    </message>
    <message>
      <source>--csv-for-excel needs a file to save, with a name that ends in .csv.</source>
      <translation>--csv-for-excel requiere un archivo de salida cuyo nombre termine en .csv.</translation>
    </message>
    <message>
      <source>--formulas needs a workbook to write: add --out FILE.xlsx.</source>
      <translation>--formulas requiere un libro de salida: agregue --out ARCHIVO.xlsx.</translation>
    </message>
    <message>
      <source>--literate and a level's name, once for each</source>
      <translation>--literate y el nombre de un nivel, una vez por cada uno</translation>
    </message>
    <message>
      <source>--report-year and --data-name need --report FILE.</source>
      <translation>--report-year y --data-name requieren --report ARCHIVO.</translation>
    </message>
    <message>
      <source>--strict is for the reading test of DHS and MICS. For this file, name the answers with --literate.</source>
      <translation>--strict es para la prueba de lectura de DHS y MICS. Para este archivo, indique las respuestas con --literate.</translation>
    </message>
    <message>
      <source>1 January</source>
      <translation>1 de enero</translation>
    </message>
    <message>
      <source>1 July</source>
      <translation>1 de julio</translation>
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
      <translation>80%: desde</translation>
    </message>
    <message>
      <source>80% interval</source>
      <translation>Intervalo del 80%</translation>
    </message>
    <message>
      <source>80% interval ({sex})</source>
      <translation>Int. 80% ({sex})</translation>
    </message>
    <message>
      <source>80% interval: from</source>
      <translation>Intervalo del 80%: desde</translation>
    </message>
    <message>
      <source>80% interval: to</source>
      <translation>Intervalo del 80%: hasta</translation>
    </message>
    <message>
      <source>80% interval: {span}</source>
      <translation>Intervalo 80%: {span}</translation>
    </message>
    <message>
      <source>80% intervals: in back-tests, four in five later observations fell within them.</source>
      <translation>Intervalos del 80%: en las validaciones, cuatro de cada cinco observaciones posteriores quedaron dentro de ellos.</translation>
    </message>
    <message>
      <source>80% to</source>
      <translation>80%: hasta</translation>
    </message>
    <message>
      <source>A PDF needs fonts, and none is installed. Save a workbook instead.</source>
      <translation>Un PDF necesita fuentes tipográficas y no hay ninguna instalada. Guarde un libro en su lugar.</translation>
    </message>
    <message>
      <source>A back-test needs observations of the same place in two or more years.</source>
      <translation>La validación requiere observaciones de un mismo lugar en dos o más años.</translation>
    </message>
    <message>
      <source>A batch takes one scenario for each place. Remove this one: {name}</source>
      <translation>Un lote admite un solo escenario por lugar. Quite este: {name}</translation>
    </message>
    <message>
      <source>A change within a cohort may be learning or forgetting, but also deaths, migration, misstated ages or a new question. It may not happen again.</source>
      <translation>Un cambio dentro de una cohorte puede deberse al aprendizaje o al olvido, pero también a defunciones, migración, mala declaración de la edad o una pregunta nueva. No tiene por qué repetirse.</translation>
    </message>
    <message>
      <source>A dash or "n" was read as zero.</source>
      <translation>Un guion o una “n” se leyó como cero.</translation>
    </message>
    <message>
      <source>A dash was read as nobody.</source>
      <translation>Un guion se leyó como cero personas.</translation>
    </message>
    <message>
      <source>A difference of under {points} is a tie.</source>
      <translation>Una diferencia de menos de {points} es un empate.</translation>
    </message>
    <message>
      <source>A disk is full, so the output is incomplete. Free some space where the output goes, and in the temporary folder.</source>
      <translation>Un disco está lleno, por lo que la salida quedó incompleta. Libere espacio en su destino y en la carpeta temporal.</translation>
    </message>
    <message>
      <source>A file with the columns "region" and "country", or UIS's SDG_REGION.csv.</source>
      <translation>Un archivo con las columnas "region" y "country", o el SDG_REGION.csv del UIS.</translation>
    </message>
    <message>
      <source>A further campaign for ages {ages} ({sex}) from {first} to {last} would meet the target. People to teach: {count}. The other figures here do not include it.</source>
      <translation>Una campaña adicional para las edades {ages} ({sex}) entre {first} y {last} permitiría cumplir la meta. Personas por alfabetizar: {count}. Las demás cifras no la incluyen.</translation>
    </message>
    <message>
      <source>A map needs the boundaries of the areas. Choose or drop a GeoJSON file or a shapefile. Its shapes are matched with the areas by code or by name.</source>
      <translation>Un mapa requiere los límites de las áreas. Elija o arrastre un archivo GeoJSON o un shapefile. Sus polígonos se vinculan con las áreas por código o por nombre.</translation>
    </message>
    <message>
      <source>A milestone cannot be later than {year}.</source>
      <translation>Un hito no puede ser posterior a {year}.</translation>
    </message>
    <message>
      <source>A milestone speeds up the education rule: at least this share of the cohort that completes the level in that year reaches it, or goes further.</source>
      <translation>Un hito acelera la regla de educación: al menos esta proporción de la cohorte que completa el nivel en ese año lo alcanza o lo supera.</translation>
    </message>
    <message>
      <source>A part of the country</source>
      <translation>Una parte del país</translation>
    </message>
    <message>
      <source>A population file names no country, but the batch has several. Add its country.</source>
      <translation>Un archivo de población no indica el país, pero el lote tiene varios. Agregue su país.</translation>
    </message>
    <message>
      <source>A population of one year cannot be moved from {given} to {wanted}.</source>
      <translation>Una población de un solo año no se puede trasladar del {given} al {wanted}.</translation>
    </message>
    <message>
      <source>A project holds its own observations. Give it alone, without other files.</source>
      <translation>Un proyecto contiene sus propias observaciones. Indíquelo solo, sin otros archivos.</translation>
    </message>
    <message>
      <source>A project keeps the settings of All Countries, but not its tables. These results come from the files and the library as they are today.</source>
      <translation>Un proyecto guarda las opciones de “Todos los países”, pero no sus cuadros. Estos resultados provienen de los archivos y de la biblioteca tal como están hoy.</translation>
    </message>
    <message>
      <source>A projection of education needs men and women. Choose the variable for sex, or open the women's and the men's file together.</source>
      <translation>Una proyección educativa requiere hombres y mujeres. Elija la variable de sexo, o abra a la vez los archivos de mujeres y de hombres.</translation>
    </message>
    <message>
      <source>A quotation mark is opened and never closed. Remove it.</source>
      <translation>Hay unas comillas que se abren y no se cierran. Quítelas.</translation>
    </message>
    <message>
      <source>A rate cannot be above 100%. Correct it.</source>
      <translation>Una tasa no puede superar el 100%. Corríjala.</translation>
    </message>
    <message>
      <source>A rate must be between 0 and 100, not {value:g}.</source>
      <translation>Una tasa debe estar entre 0 y 100; se indicó {value:g}.</translation>
    </message>
    <message>
      <source>A region's 80% interval assumes that the errors of its countries have a correlation of {correlation:g}. It leaves out any doubt about the population and about countries without data.</source>
      <translation>El intervalo del 80% de una región supone que los errores de sus países tienen una correlación de {correlation:g}. No incluye la incertidumbre sobre la población ni sobre los países sin datos.</translation>
    </message>
    <message>
      <source>A rule changes years up to {year}, which are observed. Its effect comes on top of what was observed.</source>
      <translation>Una regla cambia años hasta {year}, que son observados. Su efecto se suma a lo observado.</translation>
    </message>
    <message>
      <source>A rule that counts persons is shared among the areas that it covers, in proportion to their illiterate people. It is not repeated in each.</source>
      <translation>Una regla expresada en personas se reparte entre las áreas que abarca, en proporción a sus analfabetos. No se repite en cada una.</translation>
    </message>
    <message>
      <source>A scenario needs a name.</source>
      <translation>El escenario necesita un nombre.</translation>
    </message>
    <message>
      <source>A straight line through the logits of the rates at ages 15 to 30, by least squares.</source>
      <translation>Recta de mínimos cuadrados ajustada a los logits de las tasas de 15 a 30 años.</translation>
    </message>
    <message>
      <source>A table has broad age groups, so changes may come from the graduation alone.</source>
      <translation>Un cuadro tiene grandes grupos de edad, por lo que los cambios podrían deberse solo a la graduación.</translation>
    </message>
    <message>
      <source>A transition needs the level that it leads to.</source>
      <translation>Una transición requiere el nivel al que conduce.</translation>
    </message>
    <message>
      <source>A workbook or a brief is for one country. Choose it with --country, or write a .csv file.</source>
      <translation>Un libro o un informe es de un solo país. Elíjalo con --country, o cree un archivo .csv.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Agregar</translation>
    </message>
    <message>
      <source>Add Gain or Loss</source>
      <translation>Agregar ganancia o pérdida</translation>
    </message>
    <message>
      <source>Add This Scenario</source>
      <translation>Agregar este escenario</translation>
    </message>
    <message>
      <source>Add a Census…</source>
      <translation>Agregar un censo…</translation>
    </message>
    <message>
      <source>Add a File</source>
      <translation>Agregar archivo</translation>
    </message>
    <message>
      <source>Add a File…</source>
      <translation>Agregar archivo…</translation>
    </message>
    <message>
      <source>Add a census</source>
      <translation>Agregar un censo</translation>
    </message>
    <message>
      <source>Add a census or survey of the same place in another year, to follow cohorts.</source>
      <translation>Agregue un censo o una encuesta del mismo lugar en otro año para seguir las cohortes.</translation>
    </message>
    <message>
      <source>Add a milestone</source>
      <translation>Agregar un hito</translation>
    </message>
    <message>
      <source>Add a scenario</source>
      <translation>Agregar un escenario</translation>
    </message>
    <message>
      <source>Add a scenario without any edits.</source>
      <translation>Agrega un escenario sin cambios.</translation>
    </message>
    <message>
      <source>Add an adult rule</source>
      <translation>Agregar una regla de adultos</translation>
    </message>
    <message>
      <source>Add an observation</source>
      <translation>Agregar una observación</translation>
    </message>
    <message>
      <source>Add the Men's File…</source>
      <translation>Agregar archivo de hombres…</translation>
    </message>
    <message>
      <source>Add the Women's File…</source>
      <translation>Agregar archivo de mujeres…</translation>
    </message>
    <message>
      <source>Add the table's file in step 1 first.</source>
      <translation>Agregue primero el archivo del cuadro en el paso 1.</translation>
    </message>
    <message>
      <source>Added</source>
      <translation>Agregado</translation>
    </message>
    <message>
      <source>Adds a scenario in which adults go on gaining and losing literacy at this pace.</source>
      <translation>Agrega un escenario en que los adultos siguen ganando y perdiendo alfabetización a este ritmo.</translation>
    </message>
    <message>
      <source>Adjusted</source>
      <translation>Ajustado</translation>
    </message>
    <message>
      <source>Adjusted
index</source>
      <translation>Índice
ajustado</translation>
    </message>
    <message>
      <source>Adjusted linear</source>
      <translation>Lineal ajustada</translation>
    </message>
    <message>
      <source>Adjusted literacy rates by age, {year} (%)</source>
      <translation>Tasas de alfabetización ajustadas por edad, {year} (%)</translation>
    </message>
    <message>
      <source>Adjustment</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>Adult campaign</source>
      <translation>Campaña de adultos</translation>
    </message>
    <message>
      <source>Adult change as in {first}-{last}</source>
      <translation>Cambio en adultos como en {first}-{last}</translation>
    </message>
    <message>
      <source>Adult changes</source>
      <translation>Cambios en adultos</translation>
    </message>
    <message>
      <source>Adult gains and losses</source>
      <translation>Ganancias y pérdidas de adultos</translation>
    </message>
    <message>
      <source>Adult learning</source>
      <translation>Aprendizaje de adultos</translation>
    </message>
    <message>
      <source>Adult literacy</source>
      <translation>Alfabetización de adultos</translation>
    </message>
    <message>
      <source>Adult literacy, 15+ (%)</source>
      <translation>Alfabetización de adultos, 15+ (%)</translation>
    </message>
    <message>
      <source>Adult literacy, {year}</source>
      <translation>Alfabetización de adultos, {year}</translation>
    </message>
    <message>
      <source>Adult literacy, {year} (%)</source>
      <translation>Alfabetización de adultos, {year} (%)</translation>
    </message>
    <message>
      <source>Adult parity index</source>
      <translation>Paridad de adultos</translation>
    </message>
    <message>
      <source>Adults by age and literacy, {year}</source>
      <translation>Adultos por edad y alfabetismo, {year}</translation>
    </message>
    <message>
      <source>Adults by year</source>
      <translation>Adultos por año</translation>
    </message>
    <message>
      <source>Adults in countries with data: {first:.1f}% in {start}, {last:.1f}% in {end}.</source>
      <translation>Adultos en países con datos: {first:.1f}% en {start}, {last:.1f}% en {end}.</translation>
    </message>
    <message>
      <source>Adults in {year}</source>
      <translation>Adultos en {year}</translation>
    </message>
    <message>
      <source>Adults to teach up to {year}: {count}.</source>
      <translation>Adultos por alfabetizar hasta {year}: {count}.</translation>
    </message>
    <message>
      <source>After the first period, all women have the number of children they want.</source>
      <translation>Tras el primer período, todas las mujeres tienen el número de hijos que desean.</translation>
    </message>
    <message>
      <source>After {year} they are extrapolated and untested.</source>
      <translation>Después de {year} son extrapolados y no se han validado.</translation>
    </message>
    <message>
      <source>Age</source>
      <translation>Edad</translation>
    </message>
    <message>
      <source>Age Structure</source>
      <translation>Estructura por edad</translation>
    </message>
    <message>
      <source>Age group</source>
      <translation>Grupo de edad</translation>
    </message>
    <message>
      <source>Age groups were split into single ages by a smooth curve.</source>
      <translation>Los grupos de edad se desagregaron en edades simples con una curva suave.</translation>
    </message>
    <message>
      <source>Age in {year}</source>
      <translation>Edad en {year}</translation>
    </message>
    <message>
      <source>Age labels</source>
      <translation>Rótulos de edad</translation>
    </message>
    <message>
      <source>Age of entry</source>
      <translation>Edad de ingreso</translation>
    </message>
    <message>
      <source>Age structure</source>
      <translation>Estructura por edad</translation>
    </message>
    <message>
      <source>Age unknown</source>
      <translation>Edad desconocida</translation>
    </message>
    <message>
      <source>Age, Period, Cohort</source>
      <translation>Edad, período, cohorte</translation>
    </message>
    <message>
      <source>Aged {ages} (%)</source>
      <translation>De {ages} años (%)</translation>
    </message>
    <message>
      <source>Ages</source>
      <translation>Edades</translation>
    </message>
    <message>
      <source>Ages 0, 5, 10 and so on were read as the groups 0-4, 5-9, 10-14.</source>
      <translation>Las edades 0, 5, 10, etc., se leyeron como los grupos 0-4, 5-9, 10-14.</translation>
    </message>
    <message>
      <source>Ages and Cohorts</source>
      <translation>Edades y cohortes</translation>
    </message>
    <message>
      <source>Ages must be between 15 and 100, which stands for 100 and over.</source>
      <translation>Las edades deben estar entre 15 y 100, que representa 100 años y más.</translation>
    </message>
    <message>
      <source>Ages observed</source>
      <translation>Edades observadas</translation>
    </message>
    <message>
      <source>Ages that Excel had turned into dates were put back: {cells}.</source>
      <translation>Se restituyeron las edades que Excel había convertido en fechas: {cells}.</translation>
    </message>
    <message>
      <source>Ages that are given twice with the same figures were counted once.</source>
      <translation>Las edades repetidas con las mismas cifras se contaron una sola vez.</translation>
    </message>
    <message>
      <source>Ages {ages}</source>
      <translation>{ages} años</translation>
    </message>
    <message>
      <source>Ages {ages} already have another figure in row {row}. Remove one, or add the label that tells them apart, such as the sex or the area.</source>
      <translation>Las edades {ages} ya tienen otra cifra en la fila {row}. Quite una o agregue el rótulo que las distingue, como el sexo o el área.</translation>
    </message>
    <message>
      <source>Ages {ages} have no figures, and were taken as missing, not as zero.</source>
      <translation>Las edades {ages} no tienen cifras y se tomaron como faltantes, no como cero.</translation>
    </message>
    <message>
      <source>Ages {ages} overlap with {other}. Correct one of the labels.</source>
      <translation>Las edades {ages} se superponen con {other}. Corrija uno de los rótulos.</translation>
    </message>
    <message>
      <source>Ages {ages} span several five-year groups, which all take the same shares of each level.</source>
      <translation>Las edades {ages} abarcan varios grupos quinquenales; todos reciben la misma distribución por nivel.</translation>
    </message>
    <message>
      <source>Ages {ages}: both sexes are {printed:,.0f}, but males and females add up to {found:,.0f}. Check the three figures.</source>
      <translation>Edades {ages}: la cifra de ambos sexos es {printed:,.0f}, pero hombres y mujeres suman {found:,.0f}. Revise las tres cifras.</translation>
    </message>
    <message>
      <source>Ages {ages}: one sex has more people than both together. Correct the figures.</source>
      <translation>Edades {ages}: un sexo tiene más personas que ambos juntos. Corrija las cifras.</translation>
    </message>
    <message>
      <source>Ages {ages}: the rate of both sexes is not between those of males and females. Correct the one that is wrong.</source>
      <translation>Edades {ages}: la tasa de ambos sexos no está entre la de hombres y la de mujeres. Corrija la errónea.</translation>
    </message>
    <message>
      <source>Ages {gap} are missing before {ages}. Add them, or correct the labels.</source>
      <translation>Faltan las edades {gap} antes de {ages}. Agréguelas o corrija los rótulos.</translation>
    </message>
    <message>
      <source>Ages {younger} are followed by {older}. The groups must have no gap and no overlap.</source>
      <translation>A las edades {younger} les siguen {older}. Los grupos no deben tener vacíos ni superponerse.</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Todos</translation>
    </message>
    <message>
      <source>All Areas</source>
      <translation>Todas las áreas</translation>
    </message>
    <message>
      <source>All Countries</source>
      <translation>Todos los países</translation>
    </message>
    <message>
      <source>All Places with Data</source>
      <translation>Todos los lugares con datos</translation>
    </message>
    <message>
      <source>All ages</source>
      <translation>Todas las edades</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <source>All from</source>
      <translation>Todos desde</translation>
    </message>
    <message>
      <source>All levels are scaled to give the UN's total fertility, or the one you enter.</source>
      <translation>Todos los niveles se ajustan para dar la fecundidad global de la ONU, o la que usted ingrese.</translation>
    </message>
    <message>
      <source>All levels change at one pace for 35 years: that which leads to the UN's fertility with constant enrolment rates.</source>
      <translation>Todos los niveles cambian al mismo ritmo durante 35 años: el que lleva a la fecundidad de la ONU con tasas de matrícula constantes.</translation>
    </message>
    <message>
      <source>All levels must gain migrants, or all lose. Give their sum alone.</source>
      <translation>Todos los niveles deben ganar migrantes, o todos perderlos. Indique solo su suma.</translation>
    </message>
    <message>
      <source>All these figures are from before {year}.</source>
      <translation>Todas estas cifras son anteriores a {year}.</translation>
    </message>
    <message>
      <source>All women</source>
      <translation>Todas las mujeres</translation>
    </message>
    <message>
      <source>Among adults aged {age} and over, the share at the level "{level}" falls from {before} to {after}.</source>
      <translation>Entre los adultos de {age} años y más, la proporción en el nivel “{level}” baja de {before} a {after}.</translation>
    </message>
    <message>
      <source>Among adults aged {age} and over, the share at the level "{level}" is {after} in both years.</source>
      <translation>Entre los adultos de {age} años y más, la proporción en el nivel “{level}” es de {after} en ambos años.</translation>
    </message>
    <message>
      <source>Among adults aged {age} and over, the share at the level "{level}" is {after}.</source>
      <translation>Entre los adultos de {age} años y más, la proporción en el nivel “{level}” es de {after}.</translation>
    </message>
    <message>
      <source>Among adults aged {age} and over, the share at the level "{level}" rises from {before} to {after}.</source>
      <translation>Entre los adultos de {age} años y más, la proporción en el nivel “{level}” sube de {before} a {after}.</translation>
    </message>
    <message>
      <source>Among {group}, the rate in {year} is {rate}.</source>
      <translation>Entre {group}, la tasa en {year} es de {rate}.</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <source>Amount ({unit})</source>
      <translation>Cantidad ({unit})</translation>
    </message>
    <message>
      <source>An age-period-cohort fit needs tables of three or more years, in five-year groups.</source>
      <translation>Un ajuste de edad, período y cohorte requiere cuadros de tres o más años, en grupos quinquenales.</translation>
    </message>
    <message>
      <source>An answer with no tick counts as illiterate.</source>
      <translation>Una respuesta sin marcar cuenta como analfabeto.</translation>
    </message>
    <message>
      <source>An answer with no tick is left out.</source>
      <translation>Una respuesta sin marcar se excluye.</translation>
    </message>
    <message>
      <source>An earlier census</source>
      <translation>Un censo anterior</translation>
    </message>
    <message>
      <source>An earlier row gives this rate another value. Remove one of the two.</source>
      <translation>Una fila anterior da otro valor a esta tasa. Quite una de las dos.</translation>
    </message>
    <message>
      <source>An effort that starts in {first} comes too late for a target in {year}. Start earlier, or choose a later target year.</source>
      <translation>Un esfuerzo que comienza en {first} llega tarde para una meta en {year}. Comience antes o elija un año posterior para la meta.</translation>
    </message>
    <message>
      <source>An entry rate is 1% or less. Rates are percentages: 95, not 0.95.</source>
      <translation>Una tasa de entrada es de 1% o menos. Las tasas son porcentajes de 0 a 100, no proporciones.</translation>
    </message>
    <message>
      <source>An import is running. Wait for it, or cancel it.</source>
      <translation>Hay una importación en curso. Espere a que termine o cancélela.</translation>
    </message>
    <message>
      <source>An independent implementation of the Global Age-specific Literacy Projections model (Lutz and Scherbov 2006). UNESCO neither made nor endorses it. Population: United Nations, World Population Prospects (CC BY 3.0 IGO).</source>
      <translation>Implementación independiente del modelo de proyecciones mundiales de alfabetización por edad (GALP; Lutz y Scherbov, 2006). La UNESCO no la elaboró ni la respalda. Población: Naciones Unidas, World Population Prospects (CC BY 3.0 IGO).</translation>
    </message>
    <message>
      <source>An urban share is 1% or less. Shares are percentages: 35, not 0.35.</source>
      <translation>Una proporción urbana es de 1% o menos. Escriba porcentajes de 0 a 100, como 35.</translation>
    </message>
    <message>
      <source>An urban share needs urban and rural tables that cover the whole country.</source>
      <translation>Una proporción urbana requiere cuadros urbanos y rurales que abarquen todo el país.</translation>
    </message>
    <message>
      <source>Another scenario is called "{name}".</source>
      <translation>Ya hay otro escenario llamado “{name}”.</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Respuesta</translation>
    </message>
    <message>
      <source>Answer in</source>
      <translation>Respuesta en</translation>
    </message>
    <message>
      <source>Answer in the import preview, or with {option}.</source>
      <translation>Responda en la vista previa o con {option}.</translation>
    </message>
    <message>
      <source>Answers</source>
      <translation>Respuestas</translation>
    </message>
    <message>
      <source>Apply Trend</source>
      <translation>Tendencia</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Area names</source>
      <translation>Nombres de áreas</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Áreas</translation>
    </message>
    <message>
      <source>Areas at each level</source>
      <translation>Áreas de cada nivel</translation>
    </message>
    <message>
      <source>Areas inside a country are not added to regions.</source>
      <translation>Las áreas subnacionales no se suman a las regiones.</translation>
    </message>
    <message>
      <source>Areas renamed since then</source>
      <translation>Áreas con otro nombre</translation>
    </message>
    <message>
      <source>Areas with groups of fewer than {least} cases: {count}. The rates of those groups are uncertain.</source>
      <translation>Áreas con grupos de menos de {least} casos: {count}. Las tasas de esos grupos son inciertas.</translation>
    </message>
    <message>
      <source>Areas with their own scenario</source>
      <translation>Áreas con escenario propio</translation>
    </message>
    <message>
      <source>As Gradual, but girls catch up and all children enter primary school.</source>
      <translation>Como Gradual, pero las niñas alcanzan a los niños y todos ingresan a primaria.</translation>
    </message>
    <message>
      <source>As exported</source>
      <translation>Al exportar</translation>
    </message>
    <message>
      <source>As read from {place}</source>
      <translation>Tal como se leyó de {place}</translation>
    </message>
    <message>
      <source>As recognised</source>
      <translation>Según se reconoció</translation>
    </message>
    <message>
      <source>As the System</source>
      <translation>Según el sistema</translation>
    </message>
    <message>
      <source>As the UN's population implies</source>
      <translation>Implícita en la población de la ONU</translation>
    </message>
    <message>
      <source>As the counts show</source>
      <translation>Según las cifras</translation>
    </message>
    <message>
      <source>As the files say</source>
      <translation>Según los archivos</translation>
    </message>
    <message>
      <source>Assumption</source>
      <translation>Supuesto</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>Assumptions by level</source>
      <translation>Supuestos por nivel</translation>
    </message>
    <message>
      <source>At ages {ages}, the rate of both sexes is not between those of males and females.</source>
      <translation>En las edades {ages}, la tasa de ambos sexos no está entre la de hombres y la de mujeres.</translation>
    </message>
    <message>
      <source>At least (%)</source>
      <translation>Al menos (%)</translation>
    </message>
    <message>
      <source>At least {percent:g}% reach the level {level} by {year} ({sex}).</source>
      <translation>Al menos el {percent:g}% alcanza el nivel {level} en {year} ({sex}).</translation>
    </message>
    <message>
      <source>At the 5% level</source>
      <translation>Al nivel del 5%</translation>
    </message>
    <message>
      <source>At these gaps between the tables, a zigzag by age cannot be distinguished from one by cohort either. The smoothest fit is shown.</source>
      <translation>Con estos intervalos entre los cuadros, tampoco se distingue un zigzag por edad de uno por cohorte. Se muestra el ajuste más suave.</translation>
    </message>
    <message>
      <source>Attainment</source>
      <translation>Nivel alcanzado</translation>
    </message>
    <message>
      <source>Audit Workbook</source>
      <translation>Libro de auditoría</translation>
    </message>
    <message>
      <source>Australia/New Zealand</source>
      <translation>Australia y Nueva Zelandia</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Atrás</translation>
    </message>
    <message>
      <source>Back-test</source>
      <translation>Validación</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Base</translation>
    </message>
    <message>
      <source>Batch</source>
      <translation>Lote</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Antes</translation>
    </message>
    <message>
      <source>Before {year} they are untested.</source>
      <translation>Antes de {year} no se han validado.</translation>
    </message>
    <message>
      <source>Begin each rule with a line [[{kind}]].</source>
      <translation>Comience cada regla con una línea [[{kind}]].</translation>
    </message>
    <message>
      <source>Behaviour</source>
      <translation>Comportamiento</translation>
    </message>
    <message>
      <source>Behaviour: each level's rates</source>
      <translation>Comportamiento: tasas por nivel</translation>
    </message>
    <message>
      <source>Best attribute</source>
      <translation>Mejor atributo</translation>
    </message>
    <message>
      <source>Better entry rates</source>
      <translation>Mejores tasas de entrada</translation>
    </message>
    <message>
      <source>Bias (points; below 0 is too low)</source>
      <translation>Sesgo (puntos; negativo si subestima)</translation>
    </message>
    <message>
      <source>Birth and death rates</source>
      <translation>Tasas de fecundidad y mortalidad</translation>
    </message>
    <message>
      <source>Births</source>
      <translation>Nacimientos</translation>
    </message>
    <message>
      <source>Births a year per 1,000 women</source>
      <translation>Nacimientos anuales por mil mujeres</translation>
    </message>
    <message>
      <source>Births and Deaths</source>
      <translation>Nacimientos y defunciones</translation>
    </message>
    <message>
      <source>Births and deaths</source>
      <translation>Nacimientos y defunciones</translation>
    </message>
    <message>
      <source>Births and total fertility may be more than 10% from the UN's. They are estimated from the population's young children, who are too few for a good estimate. Import the UN's fertility rates and use free mode before publishing them.</source>
      <translation>Los nacimientos y la fecundidad global pueden diferir en más de 10% de los de la ONU. Se estiman a partir de los niños pequeños de la población, que son muy pocos para una buena estimación. Importe las tasas de fecundidad de la ONU y use el modo libre antes de publicarlos.</translation>
    </message>
    <message>
      <source>Births and total fertility may be more than 10% from the UN's. They are estimated from the population's young children, whose numbers are irregular around {year}. Import the UN's fertility rates and use free mode before publishing them.</source>
      <translation>Los nacimientos y la fecundidad global pueden diferir en más de 10% de los de la ONU. Se estiman a partir de los niños pequeños de la población, cuyo número es irregular en torno a {year}. Importe las tasas de fecundidad de la ONU y use el modo libre antes de publicarlos.</translation>
    </message>
    <message>
      <source>Births, deaths and migrants in five years</source>
      <translation>Nacimientos, defunciones y migrantes por quinquenio</translation>
    </message>
    <message>
      <source>Born</source>
      <translation>Nacidos en</translation>
    </message>
    <message>
      <source>Both sexes</source>
      <translation>Ambos sexos</translation>
    </message>
    <message>
      <source>Boundaries</source>
      <translation>Límites</translation>
    </message>
    <message>
      <source>Boundaries: {source}.</source>
      <translation>Límites: {source}.</translation>
    </message>
    <message>
      <source>Boys born per 100 girls</source>
      <translation>Niños nacidos por cada 100 niñas</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Presupuesto</translation>
    </message>
    <message>
      <source>Budget ({currency})</source>
      <translation>Presupuesto ({currency})</translation>
    </message>
    <message>
      <source>Built in, unless a scenario enters others: UN WPP 2024 for deaths, and UN WPP 2022 for births, scaled to the population's children</source>
      <translation>Incorporadas, salvo que un escenario indique otras: WPP 2024 de la ONU para la mortalidad y WPP 2022 para la fecundidad, ajustada a los niños de la población</translation>
    </message>
    <message>
      <source>By Age</source>
      <translation>Por edad</translation>
    </message>
    <message>
      <source>By Age, {year}</source>
      <translation>Por edad, {year}</translation>
    </message>
    <message>
      <source>By Level</source>
      <translation>Por nivel</translation>
    </message>
    <message>
      <source>By Year</source>
      <translation>Por año</translation>
    </message>
    <message>
      <source>By age</source>
      <translation>Por edad</translation>
    </message>
    <message>
      <source>By level</source>
      <translation>Por nivel</translation>
    </message>
    <message>
      <source>By sex where given</source>
      <translation>Por sexo, si lo hay</translation>
    </message>
    <message>
      <source>By the trends, the gap between the sexes at age 15 widens from {first:.1f} to {widest:.1f} points by {year}.</source>
      <translation>Según las tendencias, la brecha entre los sexos a los 15 años aumenta de {first:.1f} a {widest:.1f} puntos en {year}.</translation>
    </message>
    <message>
      <source>By the variable {name}, nobody aged 15 or over has an answer. Check the variable for age, and the answers that are left out.</source>
      <translation>Según la variable {name}, nadie de 15 años y más tiene respuesta. Revise la variable de edad y las respuestas excluidas.</translation>
    </message>
    <message>
      <source>By the variable {name}, the records may be from several countries or surveys. They are all tabulated together.</source>
      <translation>Según la variable {name}, los registros pueden ser de varios países o encuestas. Se tabulan todos juntos.</translation>
    </message>
    <message>
      <source>By their sizes, these new areas seem to have been split from older ones, and share their drift: {names}.</source>
      <translation>Por su tamaño, estas áreas nuevas parecen haberse separado de otras más antiguas, y comparten su evolución: {names}.</translation>
    </message>
    <message>
      <source>By year</source>
      <translation>Por año</translation>
    </message>
    <message>
      <source>CSV File</source>
      <translation>Archivo CSV</translation>
    </message>
    <message>
      <source>CSV for Excel</source>
      <translation>CSV para Excel</translation>
    </message>
    <message>
      <source>Campaign</source>
      <translation>Campaña</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was changed.</source>
      <translation>Se canceló. No se cambió nada.</translation>
    </message>
    <message>
      <source>Caribbean</source>
      <translation>Caribe</translation>
    </message>
    <message>
      <source>Carry cohorts backward, so that all start in one year.</source>
      <translation>Retroproyecta las cohortes para que todos comiencen el mismo año.</translation>
    </message>
    <message>
      <source>Cases</source>
      <translation>Casos</translation>
    </message>
    <message>
      <source>Cases of unknown age are in no age group: {count:,.0f}. Their codes are: {codes}.</source>
      <translation>Casos de edad desconocida, que no figuran en ningún grupo de edad: {count:,.0f}. Sus códigos son: {codes}.</translation>
    </message>
    <message>
      <source>Cases of unknown sex are left out: {count:,.0f}.</source>
      <translation>Casos excluidos por sexo desconocido: {count:,.0f}.</translation>
    </message>
    <message>
      <source>Cases with no usable answer are left out: {count:,.0f}, or {share:.1%}. Their codes are: {codes}.</source>
      <translation>Casos excluidos por no tener una respuesta utilizable: {count:,.0f} ({share:.1%}). Sus códigos son: {codes}.</translation>
    </message>
    <message>
      <source>Census of Guatemala {year}</source>
      <translation>Censo de Guatemala de {year}</translation>
    </message>
    <message>
      <source>Census of Honduras {year}</source>
      <translation>Censo de Honduras de {year}</translation>
    </message>
    <message>
      <source>Census of India {year}</source>
      <translation>Censo de la India de {year}</translation>
    </message>
    <message>
      <source>Census of Rwanda {year}</source>
      <translation>Censo de Ruanda de {year}</translation>
    </message>
    <message>
      <source>Central America</source>
      <translation>Centroamérica</translation>
    </message>
    <message>
      <source>Central Asia</source>
      <translation>Asia Central</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <source>Change (%)</source>
      <translation>Cambio (%)</translation>
    </message>
    <message>
      <source>Change (points)</source>
      <translation>Cambio (puntos)</translation>
    </message>
    <message>
      <source>Change File</source>
      <translation>Cambiar archivo</translation>
    </message>
    <message>
      <source>Change File…</source>
      <translation>Cambiar archivo…</translation>
    </message>
    <message>
      <source>Change a level</source>
      <translation>Cambiar un nivel</translation>
    </message>
    <message>
      <source>Change a rule</source>
      <translation>Cambiar una regla</translation>
    </message>
    <message>
      <source>Change an adult rule</source>
      <translation>Cambiar una regla de adultos</translation>
    </message>
    <message>
      <source>Change from {first} to {last} (points)</source>
      <translation>Cambio de {first} a {last} (puntos)</translation>
    </message>
    <message>
      <source>Change how the areas are read</source>
      <translation>Cambiar la lectura de las áreas</translation>
    </message>
    <message>
      <source>Change in desired children (per decade)</source>
      <translation>Cambio en hijos deseados (por década)</translation>
    </message>
    <message>
      <source>Change in fertility (% a year)</source>
      <translation>Cambio de la fecundidad (% anual)</translation>
    </message>
    <message>
      <source>Change in fertility since the first period</source>
      <translation>Cambio de la fecundidad desde el primer período</translation>
    </message>
    <message>
      <source>Change since the first period</source>
      <translation>Cambio desde el primer período</translation>
    </message>
    <message>
      <source>Change since {year}</source>
      <translation>Cambio desde {year}</translation>
    </message>
    <message>
      <source>Change the Scenario</source>
      <translation>Cambiar el escenario</translation>
    </message>
    <message>
      <source>Change the batch</source>
      <translation>Cambiar el lote</translation>
    </message>
    <message>
      <source>Change the boundaries</source>
      <translation>Cambiar los límites</translation>
    </message>
    <message>
      <source>Change the graduation</source>
      <translation>Cambiar la graduación</translation>
    </message>
    <message>
      <source>Change the jump-off year</source>
      <translation>Cambiar el año base</translation>
    </message>
    <message>
      <source>Change the last year</source>
      <translation>Cambiar el último año</translation>
    </message>
    <message>
      <source>Change the population</source>
      <translation>Cambiar la población</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <source>Chart data</source>
      <translation>Datos de los gráficos</translation>
    </message>
    <message>
      <source>Charts</source>
      <translation>Gráficos</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>Verificar</translation>
    </message>
    <message>
      <source>Check that no area is missing or counted twice.</source>
      <translation>Verifique que ningún área falte o se cuente dos veces.</translation>
    </message>
    <message>
      <source>Check whether the survey gives the level that people attended or the one that they completed. In the model, secondary and tertiary mean completed lower secondary and completed tertiary.</source>
      <translation>Verifique si la encuesta da el nivel cursado o el completado. En el modelo, secundaria y terciaria significan secundaria baja completa y terciaria completa.</translation>
    </message>
    <message>
      <source>Checksum (SHA-256)</source>
      <translation>Suma de verificación (SHA-256)</translation>
    </message>
    <message>
      <source>Children per woman</source>
      <translation>Hijos por mujer</translation>
    </message>
    <message>
      <source>Choose</source>
      <translation>Elija</translation>
    </message>
    <message>
      <source>Choose Boundaries…</source>
      <translation>Elegir límites…</translation>
    </message>
    <message>
      <source>Choose Files…</source>
      <translation>Elegir archivos…</translation>
    </message>
    <message>
      <source>Choose a File…</source>
      <translation>Elegir archivo…</translation>
    </message>
    <message>
      <source>Choose a Folder…</source>
      <translation>Elegir carpeta…</translation>
    </message>
    <message>
      <source>Choose a country on the left, or add a table in step 1.</source>
      <translation>Elija un país a la izquierda o agregue un cuadro en el paso 1.</translation>
    </message>
    <message>
      <source>Choose a scenario</source>
      <translation>Elegir un escenario</translation>
    </message>
    <message>
      <source>Choose a target to see how many learners each area needs. It can be for the country, or for every area, as in: no area below 70%.</source>
      <translation>Elija una meta para ver a cuántas personas debe alfabetizar cada área. Puede ser para el país o para cada área, por ejemplo: ningún área por debajo del 70%.</translation>
    </message>
    <message>
      <source>Choose another name or folder ({reason}).</source>
      <translation>Elija otro nombre u otra carpeta ({reason}).</translation>
    </message>
    <message>
      <source>Choose or drop a folder of tables, a file with many countries, or a UIS download (SDG.zip, SDG_DATA_NATIONAL.csv or a Data Browser export). Each country starts from its latest usable observation.</source>
      <translation>Elija o arrastre una carpeta de cuadros, un archivo con muchos países o una descarga del UIS (SDG.zip, SDG_DATA_NATIONAL.csv o una exportación del Data Browser). Cada país parte de su última observación utilizable.</translation>
    </message>
    <message>
      <source>Choose or drop tables of the same places in two or more years, or a UIS download. Each is projected to the later ones, and the errors are set beside those of simply keeping the last value.</source>
      <translation>Elija o arrastre cuadros de los mismos lugares en dos o más años, o una descarga del UIS. Cada uno se proyecta hasta los posteriores, y sus errores se comparan con los de mantener el último valor.</translation>
    </message>
    <message>
      <source>Choose the country.</source>
      <translation>Elija el país.</translation>
    </message>
    <message>
      <source>Choose the variable for "{role}".</source>
      <translation>Elija la variable de “{role}”.</translation>
    </message>
    <message>
      <source>Choose two different years.</source>
      <translation>Elija dos años distintos.</translation>
    </message>
    <message>
      <source>Clear Corrections</source>
      <translation>Borrar correcciones</translation>
    </message>
    <message>
      <source>Clear My Numbers</source>
      <translation>Borrar mis valores</translation>
    </message>
    <message>
      <source>Click a country on the left to see its projection. To use your own table of literacy by age, drop its file on this window, as it is.</source>
      <translation>Haga clic en un país a la izquierda para ver su proyección. Para usar su propio cuadro de alfabetización por edad, arrastre su archivo, tal como está, a esta ventana.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>Close the Survey</source>
      <translation>Cerrar encuesta</translation>
    </message>
    <message>
      <source>Closest at ages {ages}, off by {error} on average: {bases}.</source>
      <translation>Menor error en las edades {ages}, de {error} en promedio: {bases}.</translation>
    </message>
    <message>
      <source>Cluster</source>
      <translation>Conglomerado</translation>
    </message>
    <message>
      <source>Code</source>
      <translation>Código</translation>
    </message>
    <message>
      <source>Cohort momentum</source>
      <translation>Inercia de las cohortes</translation>
    </message>
    <message>
      <source>Cohort shares of {source}</source>
      <translation>Proporciones por cohorte de {source}</translation>
    </message>
    <message>
      <source>Cohorts</source>
      <translation>Cohortes</translation>
    </message>
    <message>
      <source>Cohorts are fitted to all the observations of the place. New cohorts go on from the progress of those before them, and each cohort still gains a little after age 15.</source>
      <translation>Las cohortes se ajustan a todas las observaciones del lugar. Las nuevas continúan el avance de las anteriores, y cada una aún gana un poco después de los 15 años.</translation>
    </message>
    <message>
      <source>Cohorts keep their rate (GALP)</source>
      <translation>Las cohortes mantienen su tasa (GALP)</translation>
    </message>
    <message>
      <source>Cohorts observed</source>
      <translation>Cohortes observadas</translation>
    </message>
    <message>
      <source>Cohorts, {sex}</source>
      <translation>Cohortes, {sex}</translation>
    </message>
    <message>
      <source>Column {column}</source>
      <translation>Columna {column}</translation>
    </message>
    <message>
      <source>Compare Censuses</source>
      <translation>Comparar censos</translation>
    </message>
    <message>
      <source>Compare Scenarios</source>
      <translation>Comparar escenarios</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Comparar con</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Comparación</translation>
    </message>
    <message>
      <source>Comparisons</source>
      <translation>Comparaciones</translation>
    </message>
    <message>
      <source>Completion rate</source>
      <translation>Tasa de finalización</translation>
    </message>
    <message>
      <source>Conservative</source>
      <translation>Conservador</translation>
    </message>
    <message>
      <source>Constant</source>
      <translation>Constante</translation>
    </message>
    <message>
      <source>Constant death rates</source>
      <translation>Mortalidad constante</translation>
    </message>
    <message>
      <source>Constant enrolment numbers</source>
      <translation>Matrícula absoluta constante</translation>
    </message>
    <message>
      <source>Constant enrolment rates</source>
      <translation>Tasas de matrícula constantes</translation>
    </message>
    <message>
      <source>Constant fertility</source>
      <translation>Fecundidad constante</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Contenido</translation>
    </message>
    <message>
      <source>Continue the drift of the shares</source>
      <translation>Continuar la evolución de las proporciones</translation>
    </message>
    <message>
      <source>Contradicted</source>
      <translation>Discrepante</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Copy Chart</source>
      <translation>Copiar gráfico</translation>
    </message>
    <message>
      <source>Copy Map</source>
      <translation>Copiar mapa</translation>
    </message>
    <message>
      <source>Copy Whole Table</source>
      <translation>Copiar todo el cuadro</translation>
    </message>
    <message>
      <source>Copy for Excel</source>
      <translation>Copiar para Excel</translation>
    </message>
    <message>
      <source>Cost per learner enrolled</source>
      <translation>Costo por inscrito</translation>
    </message>
    <message>
      <source>Counted</source>
      <translation>Contados</translation>
    </message>
    <message>
      <source>Counted as "{counted}": {codes}.</source>
      <translation>Se contaron como “{counted}”: {codes}.</translation>
    </message>
    <message>
      <source>Counted as illiterate, since literacy means both reading and writing: {levels}. To count them as literate, tick them in the import preview, or give --literate.</source>
      <translation>Se contaron como analfabetos, pues la alfabetización supone leer y escribir: {levels}. Para contarlos como alfabetos, márquelos en la vista previa o indique --literate.</translation>
    </message>
    <message>
      <source>Counted as literate: {levels}.</source>
      <translation>Se contaron como alfabetos: {levels}.</translation>
    </message>
    <message>
      <source>Countries</source>
      <translation>Países</translation>
    </message>
    <message>
      <source>Countries added: {count} ({names}).</source>
      <translation>Países agregados: {count} ({names}).</translation>
    </message>
    <message>
      <source>Countries in UIS's Columns</source>
      <translation>Países en columnas del UIS</translation>
    </message>
    <message>
      <source>Countries in {year}</source>
      <translation>Países en {year}</translation>
    </message>
    <message>
      <source>Countries removed: {count} ({names}).</source>
      <translation>Países quitados: {count} ({names}).</translation>
    </message>
    <message>
      <source>Countries without data</source>
      <translation>Países sin datos</translation>
    </message>
    <message>
      <source>Countries without data take the rates of those with data in their UN subregion, or else their SDG region, by year, sex and age group.</source>
      <translation>Los países sin datos toman las tasas de los que sí los tienen en su subregión de la ONU o, en su defecto, en su región ODS, por año, sexo y grupo de edad.</translation>
    </message>
    <message>
      <source>Country</source>
      <translation>País</translation>
    </message>
    <message>
      <source>Country Brief (PDF)</source>
      <translation>Informe de país (PDF)</translation>
    </message>
    <message>
      <source>Counts as literate</source>
      <translation>Cuentan como alfabetos</translation>
    </message>
    <message>
      <source>Coverage (%)</source>
      <translation>Cobertura (%)</translation>
    </message>
    <message>
      <source>Covers</source>
      <translation>Abarca</translation>
    </message>
    <message>
      <source>Credits</source>
      <translation>Créditos</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Moneda</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Oscuro</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Datos</translation>
    </message>
    <message>
      <source>Data: {data}.</source>
      <translation>Datos: {data}.</translation>
    </message>
    <message>
      <source>Data: {data}. Scenario: {scenario}. Population: {population}.</source>
      <translation>Datos: {data}. Escenario: {scenario}. Población: {population}.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <source>Date of the figures</source>
      <translation>Fecha de las cifras</translation>
    </message>
    <message>
      <source>Death rates are constant, so those entered after the first period are not used.</source>
      <translation>La mortalidad es constante, por lo que no se usan las tasas ingresadas después del primer período.</translation>
    </message>
    <message>
      <source>Death rates change as the UN projects.</source>
      <translation>Las tasas de mortalidad cambian según lo proyecta la ONU.</translation>
    </message>
    <message>
      <source>Death rates stay as in the first period.</source>
      <translation>Las tasas de mortalidad se mantienen como en el primer período.</translation>
    </message>
    <message>
      <source>Deaths</source>
      <translation>Defunciones</translation>
    </message>
    <message>
      <source>Deaths a year per 1,000 people</source>
      <translation>Defunciones anuales por mil personas</translation>
    </message>
    <message>
      <source>Declared</source>
      <translation>Declarada</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>Predeterminado</translation>
    </message>
    <message>
      <source>Define Initial Files</source>
      <translation>Definir archivos</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Grados de libertad</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Eliminar</translation>
    </message>
    <message>
      <source>Delete a scenario</source>
      <translation>Eliminar un escenario</translation>
    </message>
    <message>
      <source>Desired children are an assumption, related to actual fertility as in Tanzania in 2010: {values}. Enter the country's own.</source>
      <translation>Los hijos deseados son un supuesto, con la misma relación con la fecundidad real que en Tanzanía en 2010: {values}. Ingrese los del país.</translation>
    </message>
    <message>
      <source>Desired family size at once</source>
      <translation>Fecundidad deseada inmediata</translation>
    </message>
    <message>
      <source>Desired family size by cohort</source>
      <translation>Fecundidad deseada por cohorte</translation>
    </message>
    <message>
      <source>Desired number of children</source>
      <translation>Número deseado de hijos</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <source>Difference (points)</source>
      <translation>Diferencia (puntos)</translation>
    </message>
    <message>
      <source>Difference from 1</source>
      <translation>Diferencia con el 1</translation>
    </message>
    <message>
      <source>Difference in life expectancy at 15 (years)</source>
      <translation>Diferencia de esperanza de vida a los 15 (años)</translation>
    </message>
    <message>
      <source>Differences are from the first scenario.</source>
      <translation>Las diferencias son respecto del primer escenario.</translation>
    </message>
    <message>
      <source>Differences are from the scenario "{name}".</source>
      <translation>Las diferencias son respecto del escenario “{name}”.</translation>
    </message>
    <message>
      <source>Differences between the levels: {scenario}</source>
      <translation>Diferencias entre los niveles: {scenario}</translation>
    </message>
    <message>
      <source>Differences in life expectancy at 15 are averages of other countries: {values}.</source>
      <translation>Las diferencias de esperanza de vida a los 15 años son promedios de otros países: {values}.</translation>
    </message>
    <message>
      <source>Different areas have the same name and the same parent, and were numbered: {names}.</source>
      <translation>Hay áreas distintas con el mismo nombre dentro de la misma área mayor, y se numeraron: {names}.</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <source>Double-click an area to open it.</source>
      <translation>Haga doble clic en un área para abrirla.</translation>
    </message>
    <message>
      <source>Drag a point</source>
      <translation>Arrastrar un punto</translation>
    </message>
    <message>
      <source>Drop a survey's file of persons on this window: Stata, SPSS, SAS or CSV, also zipped. For DHS and MICS, drop the women's and the men's file together.

Only the table is kept. No person's record is saved anywhere.</source>
      <translation>Arrastre a esta ventana el archivo de personas de una encuesta: Stata, SPSS, SAS o CSV, también en zip. Para DHS y MICS, arrastre a la vez los archivos de mujeres y de hombres.

Solo se conserva el cuadro. No se guarda en ninguna parte el registro de ninguna persona.</translation>
    </message>
    <message>
      <source>Drop the tables that are kept with this study. Listed tables stay.</source>
      <translation>Quita los cuadros guardados con este estudio. Los de la lista se conservan.</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Duplicar</translation>
    </message>
    <message>
      <source>Duplicate a scenario</source>
      <translation>Duplicar un escenario</translation>
    </message>
    <message>
      <source>E&amp;xit</source>
      <translation>&amp;Salir</translation>
    </message>
    <message>
      <source>Each age was read as the first of five, and the last as an open group.</source>
      <translation>Cada edad se leyó como la primera de un grupo quinquenal, y la última como grupo abierto.</translation>
    </message>
    <message>
      <source>Each area is projected from its own table. Then the odds of being literate in all the parts of a wider area are multiplied by one factor, so that they add up to it in each year, for each sex and age. This is called raking. Counts are these rates times the area's share of the national population, so they differ from those of the census.</source>
      <translation>Cada área se proyecta a partir de su propio cuadro. Luego, la razón entre alfabetos y analfabetos de todas las partes de un área mayor se multiplica por un mismo factor, de modo que sumen el total de esta en cada año, sexo y edad. Este ajuste proporcional se conoce como raking. Las cifras absolutas son el producto de estas tasas por la parte de la población nacional que corresponde al área, por lo que difieren de las del censo.</translation>
    </message>
    <message>
      <source>Each cohort keeps its rate as it ages, unless the scenario changes it, and new cohorts enter at age 15. Counts are these rates times the population, so they differ from those of the census or survey. The results show what follows from each scenario's assumptions.</source>
      <translation>Cada cohorte mantiene su tasa al envejecer, salvo que el escenario la cambie, y las nuevas cohortes entran a los 15 años. Las cifras absolutas son el producto de estas tasas por la población, por lo que difieren de las del censo o la encuesta. Los resultados muestran lo que se deriva de los supuestos de cada escenario.</translation>
    </message>
    <message>
      <source>Each enrolment costs {cost}, at constant prices.</source>
      <translation>Cada inscripción cuesta {cost}, a precios constantes.</translation>
    </message>
    <message>
      <source>Each figure was read as the total of its period. For yearly figures, write "per year" in their heading.</source>
      <translation>Cada cifra se leyó como el total de su período. Si son cifras anuales, escriba “por año” en su encabezado.</translation>
    </message>
    <message>
      <source>Each level has the rates that give the UN's births under the global education trend. More education than that means fewer births.</source>
      <translation>Cada nivel tiene las tasas que dan los nacimientos de la ONU con la tendencia educativa mundial. Más educación implica menos nacimientos.</translation>
    </message>
    <message>
      <source>Each level keeps the rates of the first period.</source>
      <translation>Cada nivel mantiene las tasas del primer período.</translation>
    </message>
    <message>
      <source>Each level spreads at the world's average pace of 1970 to 2000.</source>
      <translation>Cada nivel se extiende al ritmo medio mundial de 1970 a 2000.</translation>
    </message>
    <message>
      <source>Each level takes the mean of its figures.</source>
      <translation>Cada nivel toma el promedio de sus cifras.</translation>
    </message>
    <message>
      <source>Each level's past change in fertility is taken to be the nation's in the ten years before the base, {change:.1f}% a year. That overstates the decline within levels. Enter each level's own.</source>
      <translation>Se supone que el cambio pasado de la fecundidad de cada nivel es el del país en los diez años previos al año base: {change:.1f}% anual. Esto exagera el descenso dentro de los niveles. Ingrese el de cada nivel.</translation>
    </message>
    <message>
      <source>Each level's past decline goes on at half its pace until it reaches a floor.</source>
      <translation>El descenso pasado de cada nivel continúa a la mitad de su ritmo hasta llegar a un mínimo.</translation>
    </message>
    <message>
      <source>Each level's past decline goes on until it reaches a floor.</source>
      <translation>El descenso pasado de cada nivel continúa hasta llegar a un mínimo.</translation>
    </message>
    <message>
      <source>Each of four scenarios of education is run with each of six of fertility, in free mode. All other assumptions are those of "{scenario}".</source>
      <translation>Cada uno de los cuatro escenarios de educación se combina con cada uno de los seis de fecundidad, en modo libre. Los demás supuestos son los de “{scenario}”.</translation>
    </message>
    <message>
      <source>Each place counts once</source>
      <translation>Cada lugar cuenta una vez</translation>
    </message>
    <message>
      <source>Each year before the jump-off starts from the nearest table: {years}.</source>
      <translation>Cada año anterior al año base parte del cuadro más cercano: {years}.</translation>
    </message>
    <message>
      <source>Each year from {first} to {last}, teach {count:,.0f} learners at ages {ages} ({sex}).</source>
      <translation>Cada año, de {first} a {last}, alfabetice a {count:,.0f} personas de {ages} años ({sex}).</translation>
    </message>
    <message>
      <source>Each year from {first} to {last}, teach {rate:.2f}% of those still illiterate at ages {ages} ({sex}).</source>
      <translation>Cada año, de {first} a {last}, alfabetice al {rate:.2f}% de quienes siguen siendo analfabetos en las edades {ages} ({sex}).</translation>
    </message>
    <message>
      <source>Earlier year</source>
      <translation>Año anterior</translation>
    </message>
    <message>
      <source>Eastern Africa</source>
      <translation>África Oriental</translation>
    </message>
    <message>
      <source>Eastern Asia</source>
      <translation>Asia Oriental</translation>
    </message>
    <message>
      <source>Eastern Europe</source>
      <translation>Europa Oriental</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>Editar</translation>
    </message>
    <message>
      <source>Education</source>
      <translation>Educación</translation>
    </message>
    <message>
      <source>Education across, fertility down. All 24 let education change the size of the population, and take their other inputs from "{scenario}".</source>
      <translation>Educación en las columnas, fecundidad en las filas. En los 24, la educación cambia el tamaño de la población; los demás datos provienen de “{scenario}”.</translation>
    </message>
    <message>
      <source>Education also changes the size of the population</source>
      <translation>La educación también cambia el tamaño de la población</translation>
    </message>
    <message>
      <source>Education changes births and deaths, and so the size of the population.</source>
      <translation>La educación modifica los nacimientos y las defunciones y, con ello, el tamaño de la población.</translation>
    </message>
    <message>
      <source>Education table</source>
      <translation>Cuadro de educación</translation>
    </message>
    <message>
      <source>Effect (logits)</source>
      <translation>Efecto (logits)</translation>
    </message>
    <message>
      <source>Empty places are for groups with people born before {year}, who were never observed.</source>
      <translation>Los espacios vacíos corresponden a grupos con personas nacidas antes de {year}, que nunca se observaron.</translation>
    </message>
    <message>
      <source>Enrolment</source>
      <translation>Matrícula</translation>
    </message>
    <message>
      <source>Enrolment (%)</source>
      <translation>Matrícula (%)</translation>
    </message>
    <message>
      <source>Enrolment ratio (%)</source>
      <translation>Tasa de matrícula (%)</translation>
    </message>
    <message>
      <source>Enrolment stays as it is, and fertility falls at one pace at all levels.</source>
      <translation>La matrícula no cambia y la fecundidad baja al mismo ritmo en todos los niveles.</translation>
    </message>
    <message>
      <source>Enrolment, and each level's births and deaths, stay as they are.</source>
      <translation>La matrícula y la fecundidad y mortalidad de cada nivel no cambian.</translation>
    </message>
    <message>
      <source>Enrolments</source>
      <translation>Inscripciones</translation>
    </message>
    <message>
      <source>Enrolments needed: {count}.</source>
      <translation>Inscripciones necesarias: {count}.</translation>
    </message>
    <message>
      <source>Enrolments needed: {count}. Budget: {money}.</source>
      <translation>Inscripciones necesarias: {count}. Presupuesto: {money}.</translation>
    </message>
    <message>
      <source>Entry rate</source>
      <translation>Tasa de entrada</translation>
    </message>
    <message>
      <source>Entry rate at 15</source>
      <translation>Tasa de entrada a los 15</translation>
    </message>
    <message>
      <source>Entry rates</source>
      <translation>Tasas de entrada</translation>
    </message>
    <message>
      <source>Entry to each level today</source>
      <translation>Ingreso actual a cada nivel</translation>
    </message>
    <message>
      <source>Error (points)</source>
      <translation>Error (puntos)</translation>
    </message>
    <message>
      <source>Error: {text}</source>
      <translation>Error: {text}</translation>
    </message>
    <message>
      <source>Estimates left out, as no observations: {count}.</source>
      <translation>Estimaciones excluidas por no ser observaciones: {count}.</translation>
    </message>
    <message>
      <source>Europe, Northern America, Australia, New Zealand and Japan count as one subregion.</source>
      <translation>Europa, América del Norte, Australia, Nueva Zelanda y Japón cuentan como una sola subregión.</translation>
    </message>
    <message>
      <source>Even so, the number who are illiterate falls from {before} to {after}, because the population of these ages shrinks.</source>
      <translation>Aun así, el número de personas analfabetas baja de {before} a {after}, porque disminuye la población de esas edades.</translation>
    </message>
    <message>
      <source>Even so, the number who are illiterate rises from {before} to {after}, because the population of these ages grows.</source>
      <translation>Aun así, el número de personas analfabetas aumenta de {before} a {after}, porque crece la población de esas edades.</translation>
    </message>
    <message>
      <source>Every area makes the same effort, so the learners are where the illiterate people are.</source>
      <translation>Todas las áreas hacen el mismo esfuerzo, por lo que se alfabetiza más donde hay más analfabetos.</translation>
    </message>
    <message>
      <source>Every count must be a number, and none may be negative.</source>
      <translation>Todas las cifras deben ser números, y ninguna puede ser negativa.</translation>
    </message>
    <message>
      <source>Every figure, for databases and other programs.</source>
      <translation>Todas las cifras, para bases de datos y otros programas.</translation>
    </message>
    <message>
      <source>Every figure, to open in your Excel with a double click.</source>
      <translation>Todas las cifras, para abrirlas en su Excel con doble clic.</translation>
    </message>
    <message>
      <source>Every level needs its years of schooling.</source>
      <translation>Cada nivel necesita sus años de estudio.</translation>
    </message>
    <message>
      <source>Every name and figure is invented.</source>
      <translation>Todos los nombres y cifras son inventados.</translation>
    </message>
    <message>
      <source>Every page and export leads with this year. Step 3 sets the last year.</source>
      <translation>Todas las páginas y exportaciones destacan este año. El último año se fija en el paso 3.</translation>
    </message>
    <message>
      <source>Every rate is 0 and there are no counts, so this table seems to hold nobody. Do not use it as a literacy of 0%.</source>
      <translation>Todas las tasas son 0 y no hay cifras de personas, por lo que este cuadro parece no incluir a nadie. No lo use como una alfabetización del 0%.</translation>
    </message>
    <message>
      <source>Every rate is 1 or less. Type percentages, such as 62.5.</source>
      <translation>Todas las tasas son de 1 o menos. Escriba porcentajes de 0 a 100, como 62.</translation>
    </message>
    <message>
      <source>Everyone starts at "{level}", so nobody moves to it. Name a higher one.</source>
      <translation>Todos comienzan en “{level}”, así que nadie pasa a ese nivel. Indique uno superior.</translation>
    </message>
    <message>
      <source>Evidence</source>
      <translation>Evidencia</translation>
    </message>
    <message>
      <source>Excel Workbook</source>
      <translation>Libro de Excel</translation>
    </message>
    <message>
      <source>Excel has too few rows for all results, so the sheet Results has only the years {years}, and {count} age groups. A CSV file has them all.</source>
      <translation>Excel no tiene filas suficientes para todos los resultados, por lo que la hoja Results solo tiene los años {years} y {count} grupos de edad. Un archivo CSV los incluye todos.</translation>
    </message>
    <message>
      <source>Excel workbook with the figures</source>
      <translation>Libro de Excel con las cifras</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <source>Failed: {text}</source>
      <translation>Falló: {text}</translation>
    </message>
    <message>
      <source>Failures</source>
      <translation>Fallas</translation>
    </message>
    <message>
      <source>Failures ({count})</source>
      <translation>Fallas ({count})</translation>
    </message>
    <message>
      <source>Falling trend</source>
      <translation>Tendencia a la baja</translation>
    </message>
    <message>
      <source>Fast track</source>
      <translation>Vía rápida</translation>
    </message>
    <message>
      <source>Fault</source>
      <translation>Error</translation>
    </message>
    <message>
      <source>Female</source>
      <translation>Mujeres</translation>
    </message>
    <message>
      <source>Female / male</source>
      <translation>Mujeres / hombres</translation>
    </message>
    <message>
      <source>Female / male rate</source>
      <translation>Tasa de mujeres / hombres</translation>
    </message>
    <message>
      <source>Female minus male rate (points), {ages}</source>
      <translation>Tasa de mujeres menos hombres (puntos), {ages}</translation>
    </message>
    <message>
      <source>Fertility</source>
      <translation>Fecundidad</translation>
    </message>
    <message>
      <source>Fertility by age follows a Gamma curve.</source>
      <translation>La fecundidad por edad sigue una curva gamma.</translation>
    </message>
    <message>
      <source>Fertility has a floor of {floor:g}.</source>
      <translation>La fecundidad tiene un mínimo de {floor:g}.</translation>
    </message>
    <message>
      <source>Fertility is that of the five years before the step, or around the year.</source>
      <translation>La fecundidad es la del quinquenio anterior o, en los años intermedios, la del que los contiene.</translation>
    </message>
    <message>
      <source>Fertility is that of the five years before.</source>
      <translation>La fecundidad es la del quinquenio anterior.</translation>
    </message>
    <message>
      <source>Fertility is that of {first} and of {last}.</source>
      <translation>La fecundidad es la de {first} y la de {last}.</translation>
    </message>
    <message>
      <source>Fertility is that of {period}.</source>
      <translation>La fecundidad es la de {period}.</translation>
    </message>
    <message>
      <source>Few rows have the level "{name}". Correct its spelling, or give it for every sex and age.</source>
      <translation>Pocas filas tienen el nivel “{name}”. Corrija su ortografía, o indíquelo para cada sexo y edad.</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>Indicador</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Cifras</translation>
    </message>
    <message>
      <source>Figures entered for {what}: {count}.</source>
      <translation>Cifras ingresadas para {what}: {count}.</translation>
    </message>
    <message>
      <source>Figures entered: {scenario}</source>
      <translation>Cifras ingresadas: {scenario}</translation>
    </message>
    <message>
      <source>Figures for the level "{level}" are missing. Add them.</source>
      <translation>Faltan las cifras del nivel “{level}”. Agréguelas.</translation>
    </message>
    <message>
      <source>Figures in brackets were used, though they may be based on few people.</source>
      <translation>Se usaron las cifras entre paréntesis, aunque pueden basarse en pocos casos.</translation>
    </message>
    <message>
      <source>Figures without a level are for all levels together.</source>
      <translation>Las cifras sin nivel corresponden a todos los niveles juntos.</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Archivo</translation>
    </message>
    <message>
      <source>File in the zip file</source>
      <translation>Archivo dentro del zip</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Archivos</translation>
    </message>
    <message>
      <source>Files skipped because they are not literacy tables, or are earlier results: {count} ({names}).</source>
      <translation>Archivos omitidos por no ser cuadros de alfabetización o por ser resultados anteriores: {count} ({names}).</translation>
    </message>
    <message>
      <source>Files: {names}.</source>
      <translation>Archivos: {names}.</translation>
    </message>
    <message>
      <source>Fill Right</source>
      <translation>Rellenar</translation>
    </message>
    <message>
      <source>Find on this page</source>
      <translation>Buscar en esta página</translation>
    </message>
    <message>
      <source>Findings, tables and Excel charts, with the input and the sources.</source>
      <translation>Hallazgos, cuadros y gráficos de Excel, con los datos de entrada y las fuentes.</translation>
    </message>
    <message>
      <source>First age</source>
      <translation>Primera edad</translation>
    </message>
    <message>
      <source>First choose the country and the year.</source>
      <translation>Elija primero el país y el año.</translation>
    </message>
    <message>
      <source>First year</source>
      <translation>Primer año</translation>
    </message>
    <message>
      <source>Fitted to the observations of {years}</source>
      <translation>Ajuste a las observaciones de {years}</translation>
    </message>
    <message>
      <source>Fitted to the observations on the sheet Evidence.</source>
      <translation>Ajustadas a las observaciones de la hoja Evidencia.</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Alertas</translation>
    </message>
    <message>
      <source>Flags and notices</source>
      <translation>Alertas y avisos</translation>
    </message>
    <message>
      <source>Floor of fertility</source>
      <translation>Fecundidad mínima</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Carpeta</translation>
    </message>
    <message>
      <source>For comparison, these scenarios carry forward the cohorts of the table of {year} alone: {names}.</source>
      <translation>Como comparación, estos escenarios proyectan solo las cohortes del cuadro de {year}: {names}.</translation>
    </message>
    <message>
      <source>For each one who enrols, even if they drop out.</source>
      <translation>Por cada persona que se inscribe, aunque abandone.</translation>
    </message>
    <message>
      <source>For the country</source>
      <translation>Para el país</translation>
    </message>
    <message>
      <source>Forget My Pairs</source>
      <translation>Borrar mis vínculos</translation>
    </message>
    <message>
      <source>Free</source>
      <translation>Libre</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Desde</translation>
    </message>
    <message>
      <source>From a File…</source>
      <translation>De un archivo…</translation>
    </message>
    <message>
      <source>From target</source>
      <translation>Frente a la meta</translation>
    </message>
    <message>
      <source>From the target (points)</source>
      <translation>Frente a la meta (puntos)</translation>
    </message>
    <message>
      <source>From {year}, the rule for ages {ages} ({sex}) had to be cut in some places, to keep their rates between 0 and 100%.</source>
      <translation>Desde {year}, la regla de las edades {ages} ({sex}) tuvo que reducirse en algunos lugares para mantener sus tasas entre 0 y 100%.</translation>
    </message>
    <message>
      <source>Further children to teach before they turn 15, up to {year}: {count}.</source>
      <translation>Niños adicionales por alfabetizar antes de los 15 años, hasta {year}: {count}.</translation>
    </message>
    <message>
      <source>Further rules, listed in the workbook: {count}</source>
      <translation>Otras reglas, detalladas en el libro: {count}</translation>
    </message>
    <message>
      <source>GALP Desktop had an internal error: {fault}</source>
      <translation>GALP Desktop tuvo un error interno: {fault}</translation>
    </message>
    <message>
      <source>GALP's Trend</source>
      <translation>Tendencia de GALP</translation>
    </message>
    <message>
      <source>Gained or lost within cohorts</source>
      <translation>Ganancia o pérdida en las cohortes</translation>
    </message>
    <message>
      <source>Gap (points)</source>
      <translation>Brecha (puntos)</translation>
    </message>
    <message>
      <source>Gap in {year}</source>
      <translation>Brecha en {year}</translation>
    </message>
    <message>
      <source>Gender gap</source>
      <translation>Brecha de género</translation>
    </message>
    <message>
      <source>Gender gap (points)</source>
      <translation>Brecha de género (puntos)</translation>
    </message>
    <message>
      <source>Gender parity</source>
      <translation>Paridad de género</translation>
    </message>
    <message>
      <source>Gender parity by {year} ({ages})</source>
      <translation>Paridad de género en {year} ({ages})</translation>
    </message>
    <message>
      <source>Gender parity index</source>
      <translation>Índice de paridad de género</translation>
    </message>
    <message>
      <source>Girls catch up with boys in 15 years, and all enter primary school in 25.</source>
      <translation>Las niñas alcanzan a los niños en 15 años, y todos ingresan a primaria en 25.</translation>
    </message>
    <message>
      <source>Give --by once or twice.</source>
      <translation>Indique --by una o dos veces.</translation>
    </message>
    <message>
      <source>Give a file, or name a country of the library with --country.</source>
      <translation>Indique un archivo, o un país de la biblioteca con --country.</translation>
    </message>
    <message>
      <source>Give a number of persons.</source>
      <translation>Indique un número de personas.</translation>
    </message>
    <message>
      <source>Give a rate for people aged 15 or over.</source>
      <translation>Indique una tasa de personas de 15 años y más.</translation>
    </message>
    <message>
      <source>Give death rates by age for all levels together, or life expectancy without a column of ages.</source>
      <translation>Indique tasas de mortalidad por edad para todos los niveles juntos, o la esperanza de vida sin columna de edades.</translation>
    </message>
    <message>
      <source>Give each answer of {name} its level of education (on the command line, --level). Its answers are: {all}.</source>
      <translation>Asigne a cada respuesta de {name} su nivel educativo (en la línea de comandos, --level). Sus respuestas son: {all}.</translation>
    </message>
    <message>
      <source>Give exactly one of: {known}.</source>
      <translation>Indique exactamente uno de estos: {known}.</translation>
    </message>
    <message>
      <source>Give life expectancy at birth. That at 15 is only read by level.</source>
      <translation>Indique la esperanza de vida al nacer. La de los 15 años solo se lee por nivel.</translation>
    </message>
    <message>
      <source>Give net migrants in persons, not a rate.</source>
      <translation>Indique la migración neta en personas, no como tasa.</translation>
    </message>
    <message>
      <source>Give results for</source>
      <translation>Dar resultados al</translation>
    </message>
    <message>
      <source>Give the age group, such as 15-24 or 65+.</source>
      <translation>Indique el grupo de edad, como 15-24 o 65+.</translation>
    </message>
    <message>
      <source>Give the region a name here, and not one that is a country's code.</source>
      <translation>Dé aquí a la región un nombre que no sea el código de un país.</translation>
    </message>
    <message>
      <source>Give the survey's country and year first.</source>
      <translation>Indique primero el país y el año de la encuesta.</translation>
    </message>
    <message>
      <source>Give the target and its year, as in: --no-area-below 70 --target-year 2030.</source>
      <translation>Indique la meta y su año, por ejemplo: --no-area-below 70 --target-year 2030.</translation>
    </message>
    <message>
      <source>Give the target and its year, as in: --target 74 --year 2015.</source>
      <translation>Indique la meta y su año, por ejemplo: --target 74 --year 2015.</translation>
    </message>
    <message>
      <source>Global education trend</source>
      <translation>Tendencia educativa mundial</translation>
    </message>
    <message>
      <source>Glossary</source>
      <translation>Glosario</translation>
    </message>
    <message>
      <source>Go Back to the Built-in Map</source>
      <translation>Volver al mapa incorporado</translation>
    </message>
    <message>
      <source>Goals and fast tertiary</source>
      <translation>ODS y terciaria acelerada</translation>
    </message>
    <message>
      <source>Gradual</source>
      <translation>Gradual</translation>
    </message>
    <message>
      <source>Gradual decline</source>
      <translation>Descenso gradual</translation>
    </message>
    <message>
      <source>Graduated</source>
      <translation>Graduado</translation>
    </message>
    <message>
      <source>Graduation</source>
      <translation>Graduación</translation>
    </message>
    <message>
      <source>Grey cells cannot be set. Values left out: {count}.</source>
      <translation>Las celdas grises no se pueden modificar. Valores omitidos: {count}.</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Matriz</translation>
    </message>
    <message>
      <source>Groupings</source>
      <translation>Grupos de países</translation>
    </message>
    <message>
      <source>Groupings need the headings "region" and "country" in the first row, and then a row for each country of each region.</source>
      <translation>Los grupos de países requieren los encabezados "region" y "country" en la primera fila, y luego una fila por cada país de cada región.</translation>
    </message>
    <message>
      <source>Groups with children under 10 are not used.</source>
      <translation>No se usan los grupos con menores de 10 años.</translation>
    </message>
    <message>
      <source>Guide</source>
      <translation>Guía</translation>
    </message>
    <message>
      <source>Halve the illiteracy rate</source>
      <translation>Analfabetismo a la mitad (tasa)</translation>
    </message>
    <message>
      <source>Halve the number of illiterates</source>
      <translation>Analfabetos a la mitad (número)</translation>
    </message>
    <message>
      <source>Header</source>
      <translation>Encabezado</translation>
    </message>
    <message>
      <source>Headline figures, {year}</source>
      <translation>Cifras principales, {year}</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <source>Highest level (%) and mean years of schooling, ages {ages}</source>
      <translation>Nivel más alto (%) y promedio de años de estudio, {ages} años</translation>
    </message>
    <message>
      <source>Highest level, ages {ages}, {year}</source>
      <translation>Nivel más alto, {ages} años, {year}</translation>
    </message>
    <message>
      <source>Highest level, ages {ages}: {sex}</source>
      <translation>Nivel más alto, {ages} años: {sex}</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Contiene</translation>
    </message>
    <message>
      <source>Illiteracy goes from {first_rate} in {year} to {last_rate}, and the number of illiterate people from {first_count} to {last_count}.</source>
      <translation>El analfabetismo pasa de {first_rate} en {year} a {last_rate}, y el número de personas analfabetas, de {first_count} a {last_count}.</translation>
    </message>
    <message>
      <source>Illiteracy rate halved by {year} ({sex}, {ages})</source>
      <translation>Tasa de analfabetismo a la mitad en {year} ({sex}, {ages})</translation>
    </message>
    <message>
      <source>Illiteracy rate, 0 to 1</source>
      <translation>Tasa de analfabetismo, 0 a 1</translation>
    </message>
    <message>
      <source>Illiteracy rate, 0 to 100</source>
      <translation>Tasa de analfabetismo, 0 a 100</translation>
    </message>
    <message>
      <source>Illiterate</source>
      <translation>Analfabetos</translation>
    </message>
    <message>
      <source>Illiterate (%)</source>
      <translation>Analfabetos (%)</translation>
    </message>
    <message>
      <source>Illiterate (persons)</source>
      <translation>Analfabetos (personas)</translation>
    </message>
    <message>
      <source>Illiterate adults</source>
      <translation>Adultos analfabetos</translation>
    </message>
    <message>
      <source>Illiterate adults (persons)</source>
      <translation>Adultos analfabetos (personas)</translation>
    </message>
    <message>
      <source>Illiterate adults, 15+</source>
      <translation>Adultos analfabetos, 15+</translation>
    </message>
    <message>
      <source>Illiterate adults, {ages}</source>
      <translation>Adultos analfabetos, {ages}</translation>
    </message>
    <message>
      <source>Illiterate adults, {year}</source>
      <translation>Adultos analfabetos, {year}</translation>
    </message>
    <message>
      <source>Illiterate by age, {year}</source>
      <translation>Analfabetos por edad, {year}</translation>
    </message>
    <message>
      <source>Illiterate people</source>
      <translation>Analfabetos</translation>
    </message>
    <message>
      <source>Illiterate persons</source>
      <translation>Analfabetos</translation>
    </message>
    <message>
      <source>Illiterate, {ages}</source>
      <translation>Analfabetos, {ages}</translation>
    </message>
    <message>
      <source>Illiterate: {rate:.1f}%</source>
      <translation>Analfabetos: {rate:.1f}%</translation>
    </message>
    <message>
      <source>Illiterate: {sex}</source>
      <translation>Analfabetos: {sex}</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <source>Import Files…</source>
      <translation>Importar archivos…</translation>
    </message>
    <message>
      <source>Import Rates…</source>
      <translation>Importar tasas…</translation>
    </message>
    <message>
      <source>Import a population</source>
      <translation>Importar una población</translation>
    </message>
    <message>
      <source>Import rates</source>
      <translation>Importar tasas</translation>
    </message>
    <message>
      <source>Imported</source>
      <translation>Importada</translation>
    </message>
    <message>
      <source>Imported and chosen: {source}</source>
      <translation>Se importó y se eligió: {source}</translation>
    </message>
    <message>
      <source>Importing…</source>
      <translation>Importando…</translation>
    </message>
    <message>
      <source>Impute from neighbours</source>
      <translation>Imputar según los vecinos</translation>
    </message>
    <message>
      <source>Impute; developed countries at</source>
      <translation>Imputar; desarrollados en</translation>
    </message>
    <message>
      <source>Imputed</source>
      <translation>Imputados</translation>
    </message>
    <message>
      <source>Imputed ({source})</source>
      <translation>Imputados ({source})</translation>
    </message>
    <message>
      <source>In Europe, Northern America, Australia, New Zealand and Japan they take {percent:g}%.</source>
      <translation>En Europa, América del Norte, Australia, Nueva Zelanda y Japón se les asigna {percent:g}%.</translation>
    </message>
    <message>
      <source>In a remainder, outside the given areas: {share:.1%} of adults.</source>
      <translation>En el resto, fuera de las áreas dadas: {share:.1%} de los adultos.</translation>
    </message>
    <message>
      <source>In each area, the urban share at each age stays as it was in the jump-off year. If the country is urbanising, give the urban share of a later year.</source>
      <translation>En cada área, la proporción urbana de cada edad se mantiene como en el año base. Si el país se está urbanizando, indique la proporción urbana de un año posterior.</translation>
    </message>
    <message>
      <source>In each year. A negative amount is a loss.</source>
      <translation>En cada año. Una cantidad negativa es una pérdida.</translation>
    </message>
    <message>
      <source>In every area</source>
      <translation>En cada área</translation>
    </message>
    <message>
      <source>In every area of level {level}</source>
      <translation>En cada área de nivel {level}</translation>
    </message>
    <message>
      <source>In some areas ({count}) the target is out of reach even with the full effort, which is what their results show: {names}.</source>
      <translation>En algunas áreas ({count}) la meta es inalcanzable aun con el máximo esfuerzo, que es el que muestran sus resultados: {names}.</translation>
    </message>
    <message>
      <source>In some areas ({count}), the rate at ages 15-19 is over {points} points lower in {year} than at the jump-off, for at least one sex. Check any rule that sets the rate at age 15, or try the refined base, which has no falling trends. The areas: {names}.</source>
      <translation>En algunas áreas ({count}), la tasa de 15-19 años es más de {points} puntos menor en {year} que en el año base, al menos en un sexo. Revise las reglas que fijan la tasa a los 15 años, o pruebe la base refinada, que no tiene tendencias a la baja. Las áreas son: {names}.</translation>
    </message>
    <message>
      <source>In the Wittgenstein Centre's Data Explorer, choose Population Size by Education for your countries and the year 2020, by sex and age. Download it, and drop it on this window.</source>
      <translation>En el Data Explorer del Wittgenstein Centre, elija Population Size by Education para sus países y el año 2020, por sexo y edad. Descargue el archivo y arrástrelo a esta ventana.</translation>
    </message>
    <message>
      <source>In the five years from {year}, the population's young children change by {percent:.0f}% more than deaths explain, so the estimated births and total fertility are approximate. Import the UN's rates and use free mode before publishing them.</source>
      <translation>En el quinquenio que comienza en {year}, el número de niños pequeños cambia un {percent:.0f}% más de lo que explican las defunciones, por lo que los nacimientos y la fecundidad global estimados son aproximados. Importe las tasas de la ONU y use el modo libre antes de publicarlos.</translation>
    </message>
    <message>
      <source>In the library: {sources} (countries: {count}; {years}).</source>
      <translation>En la biblioteca: {sources} (países: {count}; {years}).</translation>
    </message>
    <message>
      <source>In the results</source>
      <translation>En los resultados</translation>
    </message>
    <message>
      <source>In the whole country, literacy among {group} is put at {after} in {year}, against {before} in {since}.</source>
      <translation>En todo el país, la tasa de alfabetización de {group} se estima en {after} en {year}, frente a {before} en {since}.</translation>
    </message>
    <message>
      <source>In the whole country, literacy among {group} is put at {after} in {year}.</source>
      <translation>En todo el país, la tasa de alfabetización de {group} se estima en {after} en {year}.</translation>
    </message>
    <message>
      <source>In use</source>
      <translation>En uso</translation>
    </message>
    <message>
      <source>In {count} of the scenarios: {text}</source>
      <translation>En {count} de los escenarios: {text}</translation>
    </message>
    <message>
      <source>In {year}, mean schooling among adults aged 25 and over is estimated at {after}.</source>
      <translation>En {year}, la escolaridad promedio de los adultos de 25 años y más se estima en {after}.</translation>
    </message>
    <message>
      <source>In {year}, the rate is about the same for women and for men.</source>
      <translation>En {year}, la tasa es prácticamente igual para mujeres y hombres.</translation>
    </message>
    <message>
      <source>In {year}, the rate is {women} for women and {men} for men.</source>
      <translation>En {year}, la tasa es de {women} para las mujeres y de {men} para los hombres.</translation>
    </message>
    <message>
      <source>In {year}, the rate is {women} for women and {men} for men: the gap narrows from {before} to {after}.</source>
      <translation>En {year}, la tasa es de {women} para las mujeres y de {men} para los hombres: la brecha se reduce de {before} a {after}.</translation>
    </message>
    <message>
      <source>In {year}, the rate is {women} for women and {men} for men: the gap widens from {before} to {after}.</source>
      <translation>En {year}, la tasa es de {women} para las mujeres y de {men} para los hombres: la brecha se amplía de {before} a {after}.</translation>
    </message>
    <message>
      <source>Incomplete primary</source>
      <translation>Primaria incompleta</translation>
    </message>
    <message>
      <source>Indicator</source>
      <translation>Indicador</translation>
    </message>
    <message>
      <source>Initial files</source>
      <translation>Archivos iniciales</translation>
    </message>
    <message>
      <source>Initialize</source>
      <translation>Inicializar</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Datos de entrada</translation>
    </message>
    <message>
      <source>Intercept</source>
      <translation>Intercepto</translation>
    </message>
    <message>
      <source>Interpolate</source>
      <translation>Interpolar</translation>
    </message>
    <message>
      <source>Interpolated between {before} and {after}</source>
      <translation>Interpolación entre {before} y {after}</translation>
    </message>
    <message>
      <source>Is it a sample, a part of the country, or another country or year?</source>
      <translation>¿Es una muestra, una parte del país, u otro país u otro año?</translation>
    </message>
    <message>
      <source>Is the population in thousands? It must be in persons.</source>
      <translation>¿La población está en miles? Debe estar en personas.</translation>
    </message>
    <message>
      <source>Is the table in thousands? That would not change the results.</source>
      <translation>¿El cuadro está en miles? Eso no cambiaría los resultados.</translation>
    </message>
    <message>
      <source>Isolated cells far from the rest were left out: {cells}.</source>
      <translation>Se excluyeron celdas sueltas, alejadas del resto: {cells}.</translation>
    </message>
    <message>
      <source>It has rates for one sex only.</source>
      <translation>Tiene tasas de un solo sexo.</translation>
    </message>
    <message>
      <source>It has replaced the earlier version.</source>
      <translation>Se reemplazó la versión anterior.</translation>
    </message>
    <message>
      <source>It has too few age groups for a table, so only the pooled base uses it.</source>
      <translation>Tiene muy pocos grupos de edad para un cuadro, por lo que solo la usa la base combinada.</translation>
    </message>
    <message>
      <source>It is UIS's projection of an earlier year, not an observation.</source>
      <translation>Es una proyección del UIS a partir de un año anterior, no una observación.</translation>
    </message>
    <message>
      <source>It is divided by {assumptions}.</source>
      <translation>Se distribuye según {assumptions}.</translation>
    </message>
    <message>
      <source>It is marked as a UIS estimate, and may come from GALP.</source>
      <translation>Figura como estimación del UIS y puede provenir de GALP.</translation>
    </message>
    <message>
      <source>It is met without any further effort.</source>
      <translation>Se cumple sin esfuerzo adicional.</translation>
    </message>
    <message>
      <source>It is open in another program or read-only. Close it, or choose another name.</source>
      <translation>Está abierto en otro programa o es de solo lectura. Ciérrelo o elija otro nombre.</translation>
    </message>
    <message>
      <source>It is the number who are illiterate that is halved, from {number} in {since} to {number_after}. The rate of illiteracy would then go from {share} to {share_after}.</source>
      <translation>Lo que se reduce a la mitad es el número de personas analfabetas, de {number} en {since} a {number_after}. La tasa de analfabetismo pasaría entonces de {share} a {share_after}.</translation>
    </message>
    <message>
      <source>It is the rate of illiteracy that is halved, from {share} in {since} to {share_after}. The number who are illiterate would then go from {number} to {number_after}.</source>
      <translation>Lo que se reduce a la mitad es la tasa de analfabetismo, de {share} en {since} a {share_after}. El número de personas analfabetas pasaría entonces de {number} a {number_after}.</translation>
    </message>
    <message>
      <source>It lacks an age group, and the population lacks the year needed to derive it.</source>
      <translation>Le falta un grupo de edad, y la población no incluye el año necesario para deducirlo.</translation>
    </message>
    <message>
      <source>It lacks {ages}, and no rate there would agree with that of 15+.</source>
      <translation>Le falta el grupo {ages}, y ninguna tasa de ese grupo concordaría con la de 15+.</translation>
    </message>
    <message>
      <source>It names no country, and was used for {name}.</source>
      <translation>No indica ningún país y se usó para {name}.</translation>
    </message>
    <message>
      <source>It needs three of the groups 15-24, 25-64, 65+ and 15+, but has only these for both sexes: {groups}.</source>
      <translation>Se necesitan tres de los grupos 15-24, 25-64, 65+ y 15+, pero solo tiene estos para ambos sexos: {groups}.</translation>
    </message>
    <message>
      <source>It stops before the old ages, so only the pooled base uses it.</source>
      <translation>No llega a las edades avanzadas, por lo que solo la usa la base combinada.</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Elemento</translation>
    </message>
    <message>
      <source>Items of the file that are points, lines or empty were left out: {count:,.0f}.</source>
      <translation>Elementos del archivo excluidos por ser puntos o líneas, o estar vacíos: {count:,.0f}.</translation>
    </message>
    <message>
      <source>Its folder does not exist. Choose another folder.</source>
      <translation>Su carpeta no existe. Elija otra carpeta.</translation>
    </message>
    <message>
      <source>Its rates are not known, so do not publish the country's.</source>
      <translation>Sus tasas se desconocen, así que no publique las del país.</translation>
    </message>
    <message>
      <source>Its revision or reference date is not that of {other}. Use them separately.</source>
      <translation>Su revisión o fecha de referencia no es la de {other}. Úselos por separado.</translation>
    </message>
    <message>
      <source>Its scenario</source>
      <translation>Su escenario</translation>
    </message>
    <message>
      <source>Join the first and the last rate.</source>
      <translation>Une la primera tasa con la última.</translation>
    </message>
    <message>
      <source>Jump</source>
      <translation>Salto</translation>
    </message>
    <message>
      <source>Jump-off</source>
      <translation>Base</translation>
    </message>
    <message>
      <source>Jump-off year</source>
      <translation>Año base</translation>
    </message>
    <message>
      <source>Keep All Areas</source>
      <translation>Guardar las áreas</translation>
    </message>
    <message>
      <source>Keep Constant</source>
      <translation>Constante</translation>
    </message>
    <message>
      <source>Keep in the Library</source>
      <translation>Guardar en la biblioteca</translation>
    </message>
    <message>
      <source>Keep the rules, and take back what is set on the tabs with a dot.</source>
      <translation>Conserva las reglas y borra lo fijado en las pestañas marcadas con un punto.</translation>
    </message>
    <message>
      <source>Keep them in the library.</source>
      <translation>Las guarda todas en la biblioteca.</translation>
    </message>
    <message>
      <source>Keeping the last value would be off by {error}.</source>
      <translation>Mantener el último valor daría un error de {error}.</translation>
    </message>
    <message>
      <source>Key Figures</source>
      <translation>Cifras clave</translation>
    </message>
    <message>
      <source>Key figures</source>
      <translation>Cifras clave</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Label</source>
      <translation>Rótulo</translation>
    </message>
    <message>
      <source>Largest adjustment: {points}.</source>
      <translation>Mayor ajuste: {points}.</translation>
    </message>
    <message>
      <source>Last age</source>
      <translation>Última edad</translation>
    </message>
    <message>
      <source>Last value</source>
      <translation>Último valor</translation>
    </message>
    <message>
      <source>Last year</source>
      <translation>Último año</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Más tarde</translation>
    </message>
    <message>
      <source>Later year</source>
      <translation>Año siguiente</translation>
    </message>
    <message>
      <source>Later years were not used. {reasons}</source>
      <translation>No se usaron los años posteriores. {reasons}</translation>
    </message>
    <message>
      <source>Learners</source>
      <translation>Por alfabetizar</translation>
    </message>
    <message>
      <source>Learners and Budget</source>
      <translation>Personas y presupuesto</translation>
    </message>
    <message>
      <source>Learners and budget by year</source>
      <translation>Personas por alfabetizar y presupuesto, por año</translation>
    </message>
    <message>
      <source>Learners are the people who become literate.</source>
      <translation>Solo se cuenta a las personas que llegan a alfabetizarse.</translation>
    </message>
    <message>
      <source>Learners by year</source>
      <translation>Personas por alfabetizar, por año</translation>
    </message>
    <message>
      <source>Leave Out</source>
      <translation>Excluir</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Excluir</translation>
    </message>
    <message>
      <source>Leave out an observation</source>
      <translation>Excluir una observación</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Excluidos</translation>
    </message>
    <message>
      <source>Left out, as not in the UN's list of countries: {names}.</source>
      <translation>Excluidos por no figurar en la lista de países de la ONU: {names}.</translation>
    </message>
    <message>
      <source>Left out, as not in the UN's list: {codes}.</source>
      <translation>Excluidos por no figurar en la lista de la ONU: {codes}.</translation>
    </message>
    <message>
      <source>Left out, so that nobody is counted twice: ages {ages}.</source>
      <translation>Se excluyeron, para no contar a nadie dos veces, las edades {ages}.</translation>
    </message>
    <message>
      <source>Left out: {reason}</source>
      <translation>Se excluyó: {reason}</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <source>Level {level} ({count} areas)</source>
      <translation>Nivel {level} ({count} áreas)</translation>
    </message>
    <message>
      <source>Levels</source>
      <translation>Niveles</translation>
    </message>
    <message>
      <source>Levels of schooling</source>
      <translation>Niveles de escolaridad</translation>
    </message>
    <message>
      <source>Levels without a figure at ages {ages} hold nobody.</source>
      <translation>Los niveles sin cifra en las edades {ages} se tomaron como cero.</translation>
    </message>
    <message>
      <source>Lever</source>
      <translation>Medida</translation>
    </message>
    <message>
      <source>Library</source>
      <translation>Biblioteca</translation>
    </message>
    <message>
      <source>Licence: {name} ({link}).</source>
      <translation>Licencia: {name} ({link}).</translation>
    </message>
    <message>
      <source>Life Expectancy</source>
      <translation>Esperanza de vida</translation>
    </message>
    <message>
      <source>Life expectancy at 15</source>
      <translation>Esperanza de vida a los 15</translation>
    </message>
    <message>
      <source>Life expectancy at 15 (years)</source>
      <translation>Esperanza de vida a los 15 (años)</translation>
    </message>
    <message>
      <source>Life expectancy at birth (years)</source>
      <translation>Esperanza de vida al nacer (años)</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Claro</translation>
    </message>
    <message>
      <source>Literacy</source>
      <translation>Alfabetización</translation>
    </message>
    <message>
      <source>Literacy among adults aged 15 and over is put at {rate} in {year} ({region}).</source>
      <translation>La tasa de alfabetización de los adultos de 15 años y más se estima en {rate} en {year} ({region}).</translation>
    </message>
    <message>
      <source>Literacy among {group} is estimated at {after} in {year}, against {before} in {since}.</source>
      <translation>La tasa de alfabetización de {group} se estima en {after} en {year}, frente a {before} en {since}.</translation>
    </message>
    <message>
      <source>Literacy among {group} is estimated at {after} in {year}.</source>
      <translation>La tasa de alfabetización de {group} se estima en {after} en {year}.</translation>
    </message>
    <message>
      <source>Literacy among {group} is projected to be {after} in {year}, as in {since}.</source>
      <translation>Se proyecta que la tasa de alfabetización de {group} será de {after} en {year}, igual que en {since}.</translation>
    </message>
    <message>
      <source>Literacy among {group} is projected to fall to {after} in {year}, from {before} in {since}.</source>
      <translation>Se proyecta que la tasa de alfabetización de {group} bajará de {before} en {since} a {after} en {year}.</translation>
    </message>
    <message>
      <source>Literacy among {group} is projected to rise to {after} in {year}, from {before} in {since}.</source>
      <translation>Se proyecta que la tasa de alfabetización de {group} subirá de {before} en {since} a {after} en {year}.</translation>
    </message>
    <message>
      <source>Literacy at age 15 (%)</source>
      <translation>Alfabetización a los 15 años (%)</translation>
    </message>
    <message>
      <source>Literacy at age 15. Drag a point to change it.</source>
      <translation>Alfabetización a los 15 años. Arrastre un punto para cambiarla.</translation>
    </message>
    <message>
      <source>Literacy in {year}, with projections to {last}</source>
      <translation>La alfabetización en {year}, con proyecciones hasta {last}</translation>
    </message>
    <message>
      <source>Literacy rate</source>
      <translation>Tasa de alfabetización</translation>
    </message>
    <message>
      <source>Literacy rate (%)</source>
      <translation>Tasa de alfabetización (%)</translation>
    </message>
    <message>
      <source>Literacy rate (%): {sex}, {ages}</source>
      <translation>Tasa de alfabetización (%): {sex}, {ages}</translation>
    </message>
    <message>
      <source>Literacy rate at age 15 (%): {scenario}</source>
      <translation>Tasa de alfabetización a los 15 años (%): {scenario}</translation>
    </message>
    <message>
      <source>Literacy rate in {year} (%)</source>
      <translation>Tasa de alfabetización en {year} (%)</translation>
    </message>
    <message>
      <source>Literacy rate, ages {ages}</source>
      <translation>Tasa de alfabetización, {ages} años</translation>
    </message>
    <message>
      <source>Literacy rate, ages {ages}, with 80% intervals</source>
      <translation>Tasa de alfabetización, {ages} años, con intervalos del 80%</translation>
    </message>
    <message>
      <source>Literacy rate, {ages} (%)</source>
      <translation>Tasa de alfabetización, {ages} (%)</translation>
    </message>
    <message>
      <source>Literacy rates by age (%): {sex}</source>
      <translation>Tasas de alfabetización por edad (%): {sex}</translation>
    </message>
    <message>
      <source>Literacy table</source>
      <translation>Cuadro de alfabetización</translation>
    </message>
    <message>
      <source>Literacy, {ages}</source>
      <translation>Alfabetización, {ages}</translation>
    </message>
    <message>
      <source>Literate</source>
      <translation>Alfabetos</translation>
    </message>
    <message>
      <source>Literate (%)</source>
      <translation>Alfabetos (%)</translation>
    </message>
    <message>
      <source>Literate (persons)</source>
      <translation>Alfabetos (personas)</translation>
    </message>
    <message>
      <source>Literate by age, {year}</source>
      <translation>Alfabetos por edad, {year}</translation>
    </message>
    <message>
      <source>Literate in {year} (%)</source>
      <translation>Alfabetos en {year} (%)</translation>
    </message>
    <message>
      <source>Literate: {rate:.1f}%</source>
      <translation>Alfabetos: {rate:.1f}%</translation>
    </message>
    <message>
      <source>Literate: {sex}</source>
      <translation>Alfabetos: {sex}</translation>
    </message>
    <message>
      <source>Load a scenario</source>
      <translation>Cargar un escenario</translation>
    </message>
    <message>
      <source>Load…</source>
      <translation>Cargar…</translation>
    </message>
    <message>
      <source>Logit</source>
      <translation>Logit</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Inferior</translation>
    </message>
    <message>
      <source>Lower secondary</source>
      <translation>Secundaria baja</translation>
    </message>
    <message>
      <source>Lowest adult literacy rate in {year}: {rate} ({lowest}). Largest number who are illiterate: {count} ({most}).</source>
      <translation>Menor tasa de alfabetización de adultos en {year}: {rate} ({lowest}). Mayor número de personas analfabetas: {count} ({most}).</translation>
    </message>
    <message>
      <source>Lowest rate at 15 (%)</source>
      <translation>Tasa mínima a los 15 (%)</translation>
    </message>
    <message>
      <source>Lowest rate, {year}</source>
      <translation>Tasa más baja, {year}</translation>
    </message>
    <message>
      <source>Making the preview…</source>
      <translation>Preparando la vista previa…</translation>
    </message>
    <message>
      <source>Male</source>
      <translation>Hombres</translation>
    </message>
    <message>
      <source>Male − female (points)</source>
      <translation>Hombres − mujeres (puntos)</translation>
    </message>
    <message>
      <source>Males and females need the same age groups.</source>
      <translation>Hombres y mujeres deben tener los mismos grupos de edad.</translation>
    </message>
    <message>
      <source>Many answers are blank. If the questionnaire skipped some people because of their schooling, the table is wrong until you say how they count.</source>
      <translation>Muchas respuestas están en blanco. Si el cuestionario omitió a algunas personas por su escolaridad, el cuadro será erróneo hasta que usted indique cómo cuentan.</translation>
    </message>
    <message>
      <source>Many places</source>
      <translation>Varios lugares</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Match by</source>
      <translation>Vincular por</translation>
    </message>
    <message>
      <source>Matched mode keeps the UN's population, so the scenario's own national rates, its rules for births, deaths and migration, and the table's own counts are not used. Choose free mode to use them.</source>
      <translation>El modo ajustado a la ONU conserva la población de la ONU, por lo que no se usan las tasas nacionales del escenario, sus reglas de fecundidad, mortalidad y migración, ni las cifras absolutas del cuadro. Elija el modo libre para usarlas.</translation>
    </message>
    <message>
      <source>Matched to the UN</source>
      <translation>Ajustado a la ONU</translation>
    </message>
    <message>
      <source>Mean absolute error (points)</source>
      <translation>Error absoluto medio (puntos)</translation>
    </message>
    <message>
      <source>Mean absolute error by place (points)</source>
      <translation>Error absoluto medio por lugar (puntos)</translation>
    </message>
    <message>
      <source>Mean years</source>
      <translation>Años promedio</translation>
    </message>
    <message>
      <source>Mean years of schooling</source>
      <translation>Promedio de años de estudio</translation>
    </message>
    <message>
      <source>Mean years of schooling are based on these years: {values}.</source>
      <translation>El promedio de años de estudio se basa en estos años: {values}.</translation>
    </message>
    <message>
      <source>Mean years of schooling, {ages}</source>
      <translation>Escolaridad promedio, {ages}</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Medición</translation>
    </message>
    <message>
      <source>Median age</source>
      <translation>Edad mediana</translation>
    </message>
    <message>
      <source>Melanesia</source>
      <translation>Melanesia</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Micronesia</source>
      <translation>Micronesia</translation>
    </message>
    <message>
      <source>Middle Africa</source>
      <translation>África Central</translation>
    </message>
    <message>
      <source>Middle of the period</source>
      <translation>Mitad del período</translation>
    </message>
    <message>
      <source>Migrants given without an age are taken to be {ages}.</source>
      <translation>Se supone que los migrantes indicados sin edad tienen {ages} años.</translation>
    </message>
    <message>
      <source>Migration</source>
      <translation>Migración</translation>
    </message>
    <message>
      <source>Migration is the change in the UN's cohorts that births and deaths leave.</source>
      <translation>La migración es el cambio en las cohortes de la ONU que no explican los nacimientos ni las defunciones.</translation>
    </message>
    <message>
      <source>Milestone (%)</source>
      <translation>Hito (%)</translation>
    </message>
    <message>
      <source>Milestones</source>
      <translation>Hitos</translation>
    </message>
    <message>
      <source>Milestones are not used under "{rule}".</source>
      <translation>Los hitos no se usan con “{rule}”.</translation>
    </message>
    <message>
      <source>Milestones are not used with constant enrolment numbers.</source>
      <translation>Los hitos no se usan con matrícula absoluta constante.</translation>
    </message>
    <message>
      <source>Milestones for {years} fall before the first projected year, {first}, and are met in that year.</source>
      <translation>Los hitos de {years} son anteriores al primer año proyectado, {first}, y se cumplen en ese año.</translation>
    </message>
    <message>
      <source>Millions</source>
      <translation>Millones</translation>
    </message>
    <message>
      <source>Mixed</source>
      <translation>Varios</translation>
    </message>
    <message>
      <source>Mode</source>
      <translation>Modo</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Modern</source>
      <translation>Moderno</translation>
    </message>
    <message>
      <source>Momentum is what happens anyway, as younger cohorts replace older ones.</source>
      <translation>La inercia es lo que ocurre de todos modos, a medida que las cohortes jóvenes reemplazan a las mayores.</translation>
    </message>
    <message>
      <source>More developed regions</source>
      <translation>Regiones más desarrolladas</translation>
    </message>
    <message>
      <source>More people were to leave than there are at some ages: {count:,.0f} could not.</source>
      <translation>En algunas edades debían emigrar más personas de las que hay: {count:,.0f} no pudieron hacerlo.</translation>
    </message>
    <message>
      <source>Mortality</source>
      <translation>Mortalidad</translation>
    </message>
    <message>
      <source>Most illiterate adults, {year}</source>
      <translation>Más adultos analfabetos, {year}</translation>
    </message>
    <message>
      <source>Move Down</source>
      <translation>Bajar</translation>
    </message>
    <message>
      <source>Move Up</source>
      <translation>Subir</translation>
    </message>
    <message>
      <source>Move a scenario</source>
      <translation>Mover un escenario</translation>
    </message>
    <message>
      <source>Move to Top</source>
      <translation>Poner primero</translation>
    </message>
    <message>
      <source>Moving makes nobody literate, so it leaves the nation's rate as it is. The gaps between places stay as they were projected. So those who move to a more literate place are taken to be more literate than the people they leave, and less than those they join.</source>
      <translation>Trasladarse no alfabetiza a nadie, por lo que la tasa nacional no cambia. Las brechas entre lugares se mantienen como se proyectaron. Así, se supone que quienes van a un lugar más alfabetizado lo están más que la población de origen y menos que la de destino.</translation>
    </message>
    <message>
      <source>Multi-state cohort-component projection in steps of five years</source>
      <translation>Proyección multiestado por componentes, por quinquenios</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Name each of the table's levels once, from the lowest. They are: {levels}.</source>
      <translation>Nombre una vez cada nivel del cuadro, de menor a mayor. Son: {levels}.</translation>
    </message>
    <message>
      <source>Name the source, such as the census or the survey.</source>
      <translation>Indique la fuente, por ejemplo el censo o la encuesta.</translation>
    </message>
    <message>
      <source>Narrower age groups were summed into five-year groups.</source>
      <translation>Los grupos de edad más estrechos se sumaron en grupos quinquenales.</translation>
    </message>
    <message>
      <source>National target</source>
      <translation>Meta nacional</translation>
    </message>
    <message>
      <source>National target, high</source>
      <translation>Meta nacional, alta</translation>
    </message>
    <message>
      <source>National target, low</source>
      <translation>Meta nacional, baja</translation>
    </message>
    <message>
      <source>National trend</source>
      <translation>Tendencia nacional</translation>
    </message>
    <message>
      <source>Natural Earth: boundaries of countries. Adapted. In the public domain.</source>
      <translation>Natural Earth: límites de los países. Datos adaptados. De dominio público.</translation>
    </message>
    <message>
      <source>Net migrants</source>
      <translation>Migración neta</translation>
    </message>
    <message>
      <source>Net migrants a year</source>
      <translation>Migración neta anual</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Nuevo</translation>
    </message>
    <message>
      <source>New cohorts reach age 15 as literate as those of the jump-off year.</source>
      <translation>Las nuevas cohortes llegan a los 15 años tan alfabetizadas como la del año base.</translation>
    </message>
    <message>
      <source>New: {years}.</source>
      <translation>Nuevas: {years}.</translation>
    </message>
    <message>
      <source>No age effect</source>
      <translation>Sin efecto de edad</translation>
    </message>
    <message>
      <source>No age group could be read in this row, so it was left out.</source>
      <translation>No se pudo leer un grupo de edad en esta fila, por lo que se excluyó.</translation>
    </message>
    <message>
      <source>No age groups were found. A table of literacy by age is needed, with labels such as 15-19, 20-24 and 65+. National totals, such as the World Bank's, are not enough. Figures by age are in the statistical office's census tables, in UNdata (table 31 of the Demographic Yearbook) and in UIS's bulk download SDG.zip.</source>
      <translation>No se encontraron grupos de edad. Se necesita un cuadro de alfabetización por edad, con rótulos como 15-19, 20-24 y 65+. No bastan los totales nacionales, como los del Banco Mundial. Hay cifras por edad en los cuadros censales de la oficina de estadística, en UNdata (cuadro 31 del Anuario Demográfico) y en la descarga masiva del UIS, SDG.zip.</translation>
    </message>
    <message>
      <source>No area is called "{name}". Nearest: {names}.</source>
      <translation>Ningún área se llama “{name}”. Nombres parecidos: {names}.</translation>
    </message>
    <message>
      <source>No base beat keeping the last value, off by {error}.</source>
      <translation>Ninguna base fue mejor que mantener el último valor, con un error de {error}.</translation>
    </message>
    <message>
      <source>No browser opened. The page is {page}</source>
      <translation>No se abrió ningún navegador. La página es {page}</translation>
    </message>
    <message>
      <source>No campaign for ages {ages} ({sex}) from {first} to {last} could meet the target, even if it taught everyone.</source>
      <translation>Ninguna campaña para las edades {ages} ({sex}) entre {first} y {last} permitiría cumplir la meta, aunque alfabetizara a todos.</translation>
    </message>
    <message>
      <source>No cluster is given, so the standard errors treat each person as drawn alone. For a household survey they are too small.</source>
      <translation>No se indicó el conglomerado, por lo que los errores estándar suponen que cada persona se seleccionó por separado. En una encuesta de hogares quedan subestimados.</translation>
    </message>
    <message>
      <source>No cohort effect</source>
      <translation>Sin efecto de cohorte</translation>
    </message>
    <message>
      <source>No comparison is left. Widen the choice of years, level or sex.</source>
      <translation>No queda ninguna comparación. Amplíe la selección de años, nivel o sexo.</translation>
    </message>
    <message>
      <source>No country is called "{text}". Give its name, ISO3 code or M49 code.</source>
      <translation>Ningún país se llama “{text}”. Indique su nombre o su código ISO3 o M49.</translation>
    </message>
    <message>
      <source>No country is called "{text}". Nearest names: {names}.</source>
      <translation>Ningún país se llama “{text}”. Nombres parecidos: {names}.</translation>
    </message>
    <message>
      <source>No country is open.</source>
      <translation>No hay ningún país abierto.</translation>
    </message>
    <message>
      <source>No data</source>
      <translation>Sin datos</translation>
    </message>
    <message>
      <source>No data can tell a steady trend over time from steady trends by age and cohort. Here the period effects are given none. Read the bends, not the slopes.</source>
      <translation>Ningún dato permite distinguir una tendencia lineal en el tiempo de tendencias lineales por edad y cohorte. Aquí los efectos de período no tienen tendencia. Interprete las curvaturas, no las pendientes.</translation>
    </message>
    <message>
      <source>No data yet</source>
      <translation>Aún sin datos</translation>
    </message>
    <message>
      <source>No education</source>
      <translation>Sin instrucción</translation>
    </message>
    <message>
      <source>No effect in these years.</source>
      <translation>Sin efecto en estos años.</translation>
    </message>
    <message>
      <source>No effort</source>
      <translation>Sin esfuerzo</translation>
    </message>
    <message>
      <source>No figure has changed.</source>
      <translation>Ninguna cifra cambió.</translation>
    </message>
    <message>
      <source>No figures by age are labelled literate or illiterate. If the table's categories are not listed here, set the roles of their rows or columns in the import preview.</source>
      <translation>Ninguna cifra por edad está rotulada como alfabetos o analfabetos. Si las categorías del cuadro no figuran aquí, asigne la función de sus filas o columnas en la vista previa.</translation>
    </message>
    <message>
      <source>No figures by age are labelled literate or illiterate. In the import preview, set the roles of their rows or columns.</source>
      <translation>Ninguna cifra por edad está rotulada como alfabetos o analfabetos. En la vista previa, asigne la función de sus filas o columnas.</translation>
    </message>
    <message>
      <source>No illiteracy rate is above 1. Are they percentages or proportions? In the import preview, set the role of these figures.</source>
      <translation>Ninguna tasa de analfabetismo es mayor que 1. ¿Son porcentajes o proporciones? En la vista previa, asigne la función de estas cifras.</translation>
    </message>
    <message>
      <source>No literacy table was recognised here. Choose another sheet, or select rows or columns and say what they hold.</source>
      <translation>No se reconoció aquí un cuadro de alfabetización. Elija otra hoja, o seleccione filas o columnas e indique qué contienen.</translation>
    </message>
    <message>
      <source>No longer there: {years}.</source>
      <translation>Ya no figuran: {years}.</translation>
    </message>
    <message>
      <source>No migration</source>
      <translation>Sin migración</translation>
    </message>
    <message>
      <source>No observation has enough age groups for a table, so the table of {year} holds the pooled base's rates.</source>
      <translation>Ninguna observación tiene suficientes grupos de edad para un cuadro, por lo que el de {year} contiene las tasas de la base combinada.</translation>
    </message>
    <message>
      <source>No observation of {place} has enough age groups for a table. Use the pooled base: --scenario pooled. {reasons}</source>
      <translation>Ninguna observación de {place} tiene suficientes grupos de edad para un cuadro. Use la base combinada: --scenario pooled. {reasons}</translation>
    </message>
    <message>
      <source>No observation reaches the old ages. People born before {year} have no rates, and nor has any group that includes them, such as 15+. Add an observation of all ages, and use the pooled base.</source>
      <translation>Ninguna observación llega a las edades avanzadas. No hay tasas de los nacidos antes de {year} ni de los grupos que los incluyen, como 15+. Agregue una observación de todas las edades y use la base combinada.</translation>
    </message>
    <message>
      <source>No one table in the file matches "{wanted}". It holds: {held}.</source>
      <translation>No hay en el archivo un único cuadro que coincida con “{wanted}”. Contiene: {held}.</translation>
    </message>
    <message>
      <source>No period effect</source>
      <translation>Sin efecto de período</translation>
    </message>
    <message>
      <source>No place was found.</source>
      <translation>No se encontró ningún lugar.</translation>
    </message>
    <message>
      <source>No population is called "{name}". There are: {known}.</source>
      <translation>Ninguna población se llama “{name}”. Existen estas: {known}.</translation>
    </message>
    <message>
      <source>No population table was found. Use a UN file of population by age and sex, or a CSV file or workbook with the columns iso3, year, age, male, female.</source>
      <translation>No se encontró un cuadro de población. Use un archivo de la ONU de población por edad y sexo, o un archivo CSV o libro con las columnas iso3, year, age, male, female.</translation>
    </message>
    <message>
      <source>No recovery copy can be kept, so save often. {reason}</source>
      <translation>No se puede mantener una copia de recuperación; guarde con frecuencia. {reason}</translation>
    </message>
    <message>
      <source>No region is called "{name}". Nearest: {names}.</source>
      <translation>Ninguna región se llama “{name}”. Nombres parecidos: {names}.</translation>
    </message>
    <message>
      <source>No results for {year}</source>
      <translation>Sin resultados para {year}</translation>
    </message>
    <message>
      <source>No row has a country, a year and a method such as "Literacy test" or "Self-reported".</source>
      <translation>Ninguna fila tiene un país, un año y un método como "Literacy test" o "Self-reported".</translation>
    </message>
    <message>
      <source>No table by level of education was found. It needs a header such as: country, year, sex, age_group, level, population. Nor could it be read as a literacy table: {fault}</source>
      <translation>No se encontró un cuadro por nivel educativo. Se necesita un encabezado como: country, year, sex, age_group, level, population. Tampoco se pudo leer como cuadro de alfabetización: {fault}</translation>
    </message>
    <message>
      <source>No table of rates was found. It needs a header such as: year, sex, age_group, level, value. Leave out the columns that do not apply.</source>
      <translation>No se encontró un cuadro de tasas. Se necesita un encabezado como: year, sex, age_group, level, value. Omita las columnas que no correspondan.</translation>
    </message>
    <message>
      <source>No table of {place} in another year was found. If a file needs your help to be read, add it in step 1.</source>
      <translation>No se encontró ningún cuadro de {place} de otro año. Si la lectura de un archivo requiere su ayuda, agréguelo en el paso 1.</translation>
    </message>
    <message>
      <source>No tables of areas were found. A study of areas needs provinces or districts, or urban and rural tables.</source>
      <translation>No se encontraron cuadros de áreas. Un estudio de áreas requiere provincias o distritos, o cuadros urbanos y rurales.</translation>
    </message>
    <message>
      <source>No target</source>
      <translation>Sin meta</translation>
    </message>
    <message>
      <source>No weight is used. That is right only for a census, or for a sample in which everyone had the same chance.</source>
      <translation>No se usa ponderador. Eso solo es correcto en un censo o en una muestra en que todos tuvieron la misma probabilidad de selección.</translation>
    </message>
    <message>
      <source>Nobody enrols in the lowest level. Remove this figure.</source>
      <translation>Nadie se matricula en el nivel más bajo. Quite esta cifra.</translation>
    </message>
    <message>
      <source>Nobody enters or leaves the country.</source>
      <translation>Nadie entra ni sale del país.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Ninguno</translation>
    </message>
    <message>
      <source>None beyond the base's own. Add a gain for a literacy campaign.</source>
      <translation>Solo las propias de la base. Agregue una ganancia para una campaña de alfabetización.</translation>
    </message>
    <message>
      <source>None of these is a country: {names}. For an area within a country, give the country's code or remove the column.</source>
      <translation>Ninguno de estos es un país: {names}. Para un área subnacional, indique el código del país o quite la columna.</translation>
    </message>
    <message>
      <source>None yet</source>
      <translation>Ninguno todavía</translation>
    </message>
    <message>
      <source>None: each cohort keeps its rate for life. Add a gain for a literacy campaign.</source>
      <translation>Ninguna: cada cohorte mantiene su tasa de por vida. Agregue una ganancia para una campaña de alfabetización.</translation>
    </message>
    <message>
      <source>Nor can the target be met in a later year, up to {year}.</source>
      <translation>La meta tampoco se puede cumplir en un año posterior, hasta {year}.</translation>
    </message>
    <message>
      <source>Northern Africa</source>
      <translation>África del Norte</translation>
    </message>
    <message>
      <source>Northern America</source>
      <translation>América del Norte</translation>
    </message>
    <message>
      <source>Northern Europe</source>
      <translation>Europa Septentrional</translation>
    </message>
    <message>
      <source>Not Now</source>
      <translation>Ahora no</translation>
    </message>
    <message>
      <source>Not by {year}</source>
      <translation>Aún no en {year}</translation>
    </message>
    <message>
      <source>Not countries, and left out: {names}.</source>
      <translation>Excluidos por no ser países: {names}.</translation>
    </message>
    <message>
      <source>Not in use: the open table is from {file}</source>
      <translation>No está en uso: el cuadro abierto proviene de {file}</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>No se sabe</translation>
    </message>
    <message>
      <source>Not observed</source>
      <translation>No observado</translation>
    </message>
    <message>
      <source>Not on the map</source>
      <translation>No figura en el mapa</translation>
    </message>
    <message>
      <source>Not rejected</source>
      <translation>No se rechaza</translation>
    </message>
    <message>
      <source>Not saved: the project is too large. Keep fewer countries in one project.</source>
      <translation>No se guardó: el proyecto es demasiado grande. Incluya menos países en cada proyecto.</translation>
    </message>
    <message>
      <source>Not specified</source>
      <translation>No especificado</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Ignorado</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>No se usa</translation>
    </message>
    <message>
      <source>Not used in the mode "{mode}".</source>
      <translation>No se usa en el modo “{mode}”.</translation>
    </message>
    <message>
      <source>Not used: {place}. {reason}</source>
      <translation>No se usó: {place}. {reason}</translation>
    </message>
    <message>
      <source>Note: Ages 10-14 may stay empty. The last group must be open, from 50+ to 100+: change, add or clear rows as needed.</source>
      <translation>Nota: Las edades 10-14 pueden quedar vacías. El último grupo debe ser abierto, entre 50+ y 100+: cambie, agregue o borre filas según necesite.</translation>
    </message>
    <message>
      <source>Note: Ages below 15 may stay empty. The last group must be open, from 50+ to 100+. Rename, add or delete the columns of levels as needed, from the lowest.</source>
      <translation>Nota: Las edades menores de 15 pueden quedar vacías. El último grupo debe ser abierto, entre 50+ y 100+. Renombre, agregue o elimine columnas de niveles según necesite, de menor a mayor.</translation>
    </message>
    <message>
      <source>Note: Fill in males and females, or else both sexes. Leave Area empty for the whole country.</source>
      <translation>Nota: Complete hombres y mujeres, o bien ambos sexos. Deje Área en blanco para todo el país.</translation>
    </message>
    <message>
      <source>Note: Give persons by the highest level that they have reached, with 0 for nobody.</source>
      <translation>Nota: Indique las personas según el nivel más alto que hayan alcanzado, con 0 si no hay nadie.</translation>
    </message>
    <message>
      <source>Note: Give persons. Any two of total, literate and illiterate are enough.</source>
      <translation>Nota: Indique personas. Bastan dos cifras cualesquiera entre total, alfabetos y analfabetos.</translation>
    </message>
    <message>
      <source>Nothing can be said of this target, because some of the people aged {ages} in {year} were never observed. Choose younger ages, such as 15-24. Or add an observation of all ages, and use the pooled base.</source>
      <translation>Nada se puede decir de esta meta, porque algunas de las personas de {ages} años en {year} nunca se observaron. Elija edades más jóvenes, como 15-24, o agregue una observación de todas las edades y use la base combinada.</translation>
    </message>
    <message>
      <source>Nothing could be projected.</source>
      <translation>No se pudo proyectar nada.</translation>
    </message>
    <message>
      <source>Nothing could be projected. Check the files, countries and year.</source>
      <translation>No se pudo proyectar nada. Revise los archivos, los países y el año.</translation>
    </message>
    <message>
      <source>Nothing had to be corrected or assumed.</source>
      <translation>No fue necesario corregir ni suponer nada.</translation>
    </message>
    <message>
      <source>Nothing is known of literacy in the remainder, which takes the rates of the given areas. Do not publish its rates or the country's. Add the national table to get them.</source>
      <translation>Nada se sabe de la alfabetización del resto, que toma las tasas de las áreas dadas. No publique sus tasas ni las del país. Para obtenerlas, agregue el cuadro nacional.</translation>
    </message>
    <message>
      <source>Nothing says which sex this table is for. Add a column "sex", or put "male" or "female" in the name of the file.</source>
      <translation>Nada indica a qué sexo corresponde este cuadro. Agregue una columna "sex", o incluya "male" o "female" en el nombre del archivo.</translation>
    </message>
    <message>
      <source>Nothing to read</source>
      <translation>Nada que leer</translation>
    </message>
    <message>
      <source>Nothing was corrected or assumed.</source>
      <translation>No se corrigió ni se supuso nada.</translation>
    </message>
    <message>
      <source>Nothing was observed in {year}: its figures are estimates. The observed years are: {years}.</source>
      <translation>No hubo observación en {year}: sus cifras son estimaciones. Los años observados son: {years}.</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Aviso</translation>
    </message>
    <message>
      <source>Notice: {text}</source>
      <translation>Aviso: {text}</translation>
    </message>
    <message>
      <source>Notices</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <source>Notices ({count})…</source>
      <translation>Avisos ({count})…</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Ahora</translation>
    </message>
    <message>
      <source>Number of illiterate people halved by {year} ({sex}, {ages})</source>
      <translation>Número de analfabetos a la mitad en {year} ({sex}, {ages})</translation>
    </message>
    <message>
      <source>Number of illiterates</source>
      <translation>Número de analfabetos</translation>
    </message>
    <message>
      <source>Numbers were imported from: {files}.</source>
      <translation>Se importaron valores de: {files}.</translation>
    </message>
    <message>
      <source>Observations</source>
      <translation>Observaciones</translation>
    </message>
    <message>
      <source>Observations: {sex}</source>
      <translation>Observaciones: {sex}</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Observado</translation>
    </message>
    <message>
      <source>Of the files in it, this was read: {names}.</source>
      <translation>De los archivos que contiene, se leyó: {names}.</translation>
    </message>
    <message>
      <source>Of the {checked:,.0f} printed totals, {count:,.0f} more disagree: {cells}.</source>
      <translation>De los {checked:,.0f} totales del archivo, tampoco concuerdan estos ({count:,.0f}): {cells}.</translation>
    </message>
    <message>
      <source>Of those enrolled, {rate:.4g}% are taken to do so.</source>
      <translation>Se supone que lo logra el {rate:.4g}% de los inscritos.</translation>
    </message>
    <message>
      <source>Of those who enrol, how many become literate.</source>
      <translation>De quienes se inscriben, cuántos se alfabetizan.</translation>
    </message>
    <message>
      <source>Of those who have the level below, the share that reaches this one within the period. Ages are at its end. Cells that you have set are shaded.</source>
      <translation>De quienes tienen el nivel inferior, la parte que alcanza este durante el período. Las edades son al final del período. Las celdas que usted fijó están sombreadas.</translation>
    </message>
    <message>
      <source>Off the published rate</source>
      <translation>Difiere del dato</translation>
    </message>
    <message>
      <source>Old ages not observed</source>
      <translation>Edades avanzadas no observadas</translation>
    </message>
    <message>
      <source>Old data</source>
      <translation>Datos antiguos</translation>
    </message>
    <message>
      <source>Old name = New name; Old name = New name</source>
      <translation>Nombre anterior = Nuevo; Nombre anterior = Nuevo</translation>
    </message>
    <message>
      <source>On top of</source>
      <translation>Sobre el escenario</translation>
    </message>
    <message>
      <source>One Area</source>
      <translation>Un área</translation>
    </message>
    <message>
      <source>Only flagged</source>
      <translation>Solo con alertas</translation>
    </message>
    <message>
      <source>Only its rates are kept with an open table, for the pooled base.</source>
      <translation>Solo se guardan sus tasas, junto con un cuadro abierto, para la base combinada.</translation>
    </message>
    <message>
      <source>Only one country has data, so these regions have no results: {names}. To get them all the same, name them with --region.</source>
      <translation>Solo un país tiene datos, por lo que estas regiones no tienen resultados: {names}. Para obtenerlos de todos modos, indíquelas con --region.</translation>
    </message>
    <message>
      <source>Only the observed rates were read. The estimates beside them were left out.</source>
      <translation>Solo se leyeron las tasas observadas. Se excluyeron las estimaciones que las acompañan.</translation>
    </message>
    <message>
      <source>Only the sheets Learners and Results include this effort.</source>
      <translation>Solo las hojas Por alfabetizar y Results incluyen este esfuerzo.</translation>
    </message>
    <message>
      <source>Only until</source>
      <translation>Solo hasta</translation>
    </message>
    <message>
      <source>Only {first} to {last} can be set. Values left out: {count}.</source>
      <translation>Solo se pueden fijar los años de {first} a {last}. Valores omitidos: {count}.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Open Files…</source>
      <translation>Abrir archivos…</translation>
    </message>
    <message>
      <source>Open Its Folder</source>
      <translation>Abrir su carpeta</translation>
    </message>
    <message>
      <source>Open a Survey</source>
      <translation>Abrir una encuesta</translation>
    </message>
    <message>
      <source>Open a Survey…</source>
      <translation>Abrir encuesta…</translation>
    </message>
    <message>
      <source>Open a project</source>
      <translation>Abrir un proyecto</translation>
    </message>
    <message>
      <source>Open from the batch</source>
      <translation>Abrir desde el lote</translation>
    </message>
    <message>
      <source>Open the Download Page</source>
      <translation>Abrir la página de descargas</translation>
    </message>
    <message>
      <source>Open the File</source>
      <translation>Abrir el archivo</translation>
    </message>
    <message>
      <source>Open the Library's Areas</source>
      <translation>Abrir áreas de la biblioteca</translation>
    </message>
    <message>
      <source>Open the areas</source>
      <translation>Abrir las áreas</translation>
    </message>
    <message>
      <source>Open the areas' tables first, and then their boundaries.</source>
      <translation>Abra primero los cuadros de las áreas y después sus límites.</translation>
    </message>
    <message>
      <source>Opening the survey…</source>
      <translation>Abriendo la encuesta…</translation>
    </message>
    <message>
      <source>Optional. Where these are empty, the table's neighbouring cohorts tell how many reach each level. The ratio is of all children of that age.</source>
      <translation>Opcional. Si quedan vacías, las cohortes vecinas del cuadro indican cuántos alcanzan cada nivel. La tasa se refiere a todos los niños de esa edad.</translation>
    </message>
    <message>
      <source>Optional: the name of the census or survey</source>
      <translation>Opcional: nombre del censo o la encuesta</translation>
    </message>
    <message>
      <source>Order of Levels</source>
      <translation>Orden de los niveles</translation>
    </message>
    <message>
      <source>Other variants were left out: {names}.</source>
      <translation>Se excluyeron otras variantes: {names}.</translation>
    </message>
    <message>
      <source>Out of reach</source>
      <translation>Inalcanzable</translation>
    </message>
    <message>
      <source>Over Time</source>
      <translation>Evolución</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Panorama</translation>
    </message>
    <message>
      <source>Own Groupings…</source>
      <translation>Grupos propios…</translation>
    </message>
    <message>
      <source>Own scenario</source>
      <translation>Escenario propio</translation>
    </message>
    <message>
      <source>PDF Brief</source>
      <translation>Informe en PDF</translation>
    </message>
    <message>
      <source>PDF with the figures</source>
      <translation>PDF con las cifras</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation>Imagen PNG</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>Vincular</translation>
    </message>
    <message>
      <source>Pair Places</source>
      <translation>Vincular lugares</translation>
    </message>
    <message>
      <source>Pair Places ({count} left)</source>
      <translation>Vincular (pendientes: {count})</translation>
    </message>
    <message>
      <source>Pair places</source>
      <translation>Vincular lugares</translation>
    </message>
    <message>
      <source>Parity
index</source>
      <translation>Índice de
paridad</translation>
    </message>
    <message>
      <source>Parity index</source>
      <translation>Índice de paridad</translation>
    </message>
    <message>
      <source>Parity, {ages}</source>
      <translation>Paridad, {ages}</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Pegar</translation>
    </message>
    <message>
      <source>Paste a Table</source>
      <translation>Pegar un cuadro</translation>
    </message>
    <message>
      <source>Pasted table</source>
      <translation>Cuadro pegado</translation>
    </message>
    <message>
      <source>People not asked</source>
      <translation>No consultados</translation>
    </message>
    <message>
      <source>People of another or unknown sex are left out of the figures by sex.</source>
      <translation>Las personas de otro sexo o de sexo desconocido se excluyen de las cifras por sexo.</translation>
    </message>
    <message>
      <source>People of unknown age are left out: {share:.2%} of those 10+.</source>
      <translation>Se excluyen las personas de edad desconocida: {share:.2%} de las de 10 años y más.</translation>
    </message>
    <message>
      <source>People of unknown age were left out.</source>
      <translation>Se excluyeron las personas de edad desconocida.</translation>
    </message>
    <message>
      <source>People of unknown level ({percent:.1f}%) were divided like the others of their sex and age.</source>
      <translation>Las personas de nivel desconocido ({percent:.1f}%) se distribuyeron como las demás de su sexo y edad.</translation>
    </message>
    <message>
      <source>People of unknown literacy are left out: {share:.2%} of those 10+.</source>
      <translation>Se excluyen las personas cuya condición de alfabetismo se desconoce: {share:.2%} de las de 10 años y más.</translation>
    </message>
    <message>
      <source>People taught: {people}.</source>
      <translation>Personas por alfabetizar: {people}.</translation>
    </message>
    <message>
      <source>People to teach</source>
      <translation>Personas por alfabetizar</translation>
    </message>
    <message>
      <source>People who lose literacy: {people}.</source>
      <translation>Personas que pierden la alfabetización: {people}.</translation>
    </message>
    <message>
      <source>People with no answer count as literate if their schooling is one of these: {levels}. Cases: {cases:,.0f}.</source>
      <translation>Las personas sin respuesta cuentan como alfabetas si su escolaridad es una de estas: {levels}. Casos: {cases:,.0f}.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Período</translation>
    </message>
    <message>
      <source>Persons</source>
      <translation>Personas</translation>
    </message>
    <message>
      <source>Persons by age: {sex}</source>
      <translation>Personas por edad: {sex}</translation>
    </message>
    <message>
      <source>Persons of both sexes are split in proportion to those who can change.</source>
      <translation>Las personas de ambos sexos se reparten en proporción a quienes pueden cambiar de condición.</translation>
    </message>
    <message>
      <source>Persons who can change, by age</source>
      <translation>Personas que pueden cambiar, por edad</translation>
    </message>
    <message>
      <source>Pick a Year from a Download…</source>
      <translation>Elegir año de una descarga…</translation>
    </message>
    <message>
      <source>Pick a country on the left.</source>
      <translation>Elija un país a la izquierda.</translation>
    </message>
    <message>
      <source>Pick one of this project's tables by its country, year or area: {tables}.</source>
      <translation>Elija uno de los cuadros del proyecto por su país, año o área: {tables}.</translation>
    </message>
    <message>
      <source>Pies and Bars</source>
      <translation>Sectores y barras</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Lugar</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>Lugares</translation>
    </message>
    <message>
      <source>Places that have figures but no shape, and so are not on the map ({count:,.0f}): {names}.</source>
      <translation>Lugares con cifras, pero sin polígono, que no figuran en el mapa ({count:,.0f}): {names}.</translation>
    </message>
    <message>
      <source>Places were matched only by the numbers in the attribute {attribute}, and no names confirm them. Check that the file numbers the areas as your table does.</source>
      <translation>Los lugares se vincularon solo por los números del atributo {attribute}, y ningún nombre los confirma. Verifique que el archivo numere las áreas igual que su cuadro.</translation>
    </message>
    <message>
      <source>Places were matched with shapes by these attributes of the file: {attributes}.</source>
      <translation>Los lugares se vincularon con los polígonos mediante estos atributos del archivo: {attributes}.</translation>
    </message>
    <message>
      <source>Places with one year only: {count} ({names}).</source>
      <translation>Lugares con un solo año: {count} ({names}).</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Planificar</translation>
    </message>
    <message>
      <source>Please send its maintainers the log: {file}</source>
      <translation>Envíe el registro a los responsables del programa: {file}</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <source>Points or commas before three digits were read as thousands separators.</source>
      <translation>Los puntos o comas seguidos de tres dígitos se leyeron como separadores de miles.</translation>
    </message>
    <message>
      <source>Polynesia</source>
      <translation>Polinesia</translation>
    </message>
    <message>
      <source>Pooled</source>
      <translation>Combinado</translation>
    </message>
    <message>
      <source>Pooled Base</source>
      <translation>Base combinada</translation>
    </message>
    <message>
      <source>Pooled base</source>
      <translation>Base combinada</translation>
    </message>
    <message>
      <source>Pooled drift, {sex}</source>
      <translation>Deriva, {sex}</translation>
    </message>
    <message>
      <source>Pooled jump-off</source>
      <translation>Año base combinado</translation>
    </message>
    <message>
      <source>Pooled series: {sex}</source>
      <translation>Serie combinada: {sex}</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>Población</translation>
    </message>
    <message>
      <source>Population and age structure</source>
      <translation>Población y estructura por edad</translation>
    </message>
    <message>
      <source>Population and fertility</source>
      <translation>Población y fecundidad</translation>
    </message>
    <message>
      <source>Population by level of education</source>
      <translation>Población por nivel educativo</translation>
    </message>
    <message>
      <source>Population by level of education, {year}</source>
      <translation>Población por nivel educativo, {year}</translation>
    </message>
    <message>
      <source>Population by literacy, age and sex</source>
      <translation>Población por condición de alfabetismo, edad y sexo</translation>
    </message>
    <message>
      <source>Population with and without levels</source>
      <translation>Población con y sin niveles</translation>
    </message>
    <message>
      <source>Population, {sex}</source>
      <translation>Población, {sex}</translation>
    </message>
    <message>
      <source>Population: {source}</source>
      <translation>Población: {source}</translation>
    </message>
    <message>
      <source>Population: {source}.</source>
      <translation>Población: {source}.</translation>
    </message>
    <message>
      <source>Populations</source>
      <translation>Poblaciones</translation>
    </message>
    <message>
      <source>Post-secondary</source>
      <translation>Postsecundaria</translation>
    </message>
    <message>
      <source>Presets</source>
      <translation>Predefinidos</translation>
    </message>
    <message>
      <source>Preview of the brief</source>
      <translation>Vista previa del informe</translation>
    </message>
    <message>
      <source>Primary</source>
      <translation>Primaria</translation>
    </message>
    <message>
      <source>Primary school for all</source>
      <translation>Primaria universal</translation>
    </message>
    <message>
      <source>Primary school for all by 2025, and secondary school for all by 2030.</source>
      <translation>Primaria universal en 2025 y secundaria universal en 2030.</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>Programa</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Proyecto</translation>
    </message>
    <message>
      <source>Project All Countries</source>
      <translation>Proyectar todos los países</translation>
    </message>
    <message>
      <source>Project a country's provinces, districts and urban and rural parts together, so that they add up to the country. Open or drop the census tables, with a file of boundaries if you want maps.

For a survey, click Keep All Areas under its table, and then open the library's areas.</source>
      <translation>Proyecte a la vez las provincias, los distritos y las partes urbanas y rurales de un país, de modo que sumen el total nacional. Abra o arrastre los cuadros censales, con un archivo de límites si desea mapas.

Para una encuesta, presione “Guardar las áreas” debajo de su cuadro y luego abra las áreas de la biblioteca.</translation>
    </message>
    <message>
      <source>Project all the areas together, so that they add up to the country.</source>
      <translation>Proyecta todas las áreas a la vez, de modo que sumen el total del país.</translation>
    </message>
    <message>
      <source>Project the Areas</source>
      <translation>Proyectar las áreas</translation>
    </message>
    <message>
      <source>Projected rates are weighted by the later table's ages.</source>
      <translation>Las tasas proyectadas se ponderan con las edades del cuadro posterior.</translation>
    </message>
    <message>
      <source>Projected with the scenario {name}.</source>
      <translation>Proyección con el escenario “{name}”.</translation>
    </message>
    <message>
      <source>Projected: {projected}. Flagged: {flagged}. With warnings: {warned}. Failures: {failed}.</source>
      <translation>Proyectados: {projected}. Con alertas: {flagged}. Con advertencias: {warned}. Fallas: {failed}.</translation>
    </message>
    <message>
      <source>Projected; the scenario differs between countries.</source>
      <translation>Proyección; el escenario varía según el país.</translation>
    </message>
    <message>
      <source>Projecting…</source>
      <translation>Proyectando…</translation>
    </message>
    <message>
      <source>Put the lowest level first, and the highest last.</source>
      <translation>Ponga primero el nivel más bajo y al final el más alto.</translation>
    </message>
    <message>
      <source>Pyramid</source>
      <translation>Pirámide</translation>
    </message>
    <message>
      <source>Pyramids</source>
      <translation>Pirámides</translation>
    </message>
    <message>
      <source>Raise the rate at age 15 to {rate:.2f}% wherever it is lower, from {first} to {last} ({sex}).</source>
      <translation>Eleve la tasa a los 15 años a {rate:.2f}% donde sea inferior, de {first} a {last} ({sex}).</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Puesto</translation>
    </message>
    <message>
      <source>Rank by</source>
      <translation>Ordenar por</translation>
    </message>
    <message>
      <source>Rankings</source>
      <translation>Clasificación</translation>
    </message>
    <message>
      <source>Rapid decline</source>
      <translation>Descenso rápido</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Tasa</translation>
    </message>
    <message>
      <source>Rate (%)</source>
      <translation>Tasa (%)</translation>
    </message>
    <message>
      <source>Rate at age 15: {sex}</source>
      <translation>Tasa a los 15 años: {sex}</translation>
    </message>
    <message>
      <source>Rate in {year} (%)</source>
      <translation>Tasa en {year} (%)</translation>
    </message>
    <message>
      <source>Rate of 15+ (points)</source>
      <translation>Ajuste de 15+ (puntos)</translation>
    </message>
    <message>
      <source>Rates</source>
      <translation>Tasas</translation>
    </message>
    <message>
      <source>Rates after the change, by age (%): {sex}</source>
      <translation>Tasas después del cambio, por edad (%): {sex}</translation>
    </message>
    <message>
      <source>Rates as Given</source>
      <translation>Tasas originales</translation>
    </message>
    <message>
      <source>Rates as given</source>
      <translation>Tasas originales</translation>
    </message>
    <message>
      <source>Rates by single age, {year}</source>
      <translation>Tasas por edad simple, {year}</translation>
    </message>
    <message>
      <source>Rates for years outside {first} to {last} are not used.</source>
      <translation>No se usan las tasas de años fuera del período de {first} a {last}.</translation>
    </message>
    <message>
      <source>Rates in percent</source>
      <translation>Tasas en porcentaje</translation>
    </message>
    <message>
      <source>Re&amp;cover Unsaved Work…</source>
      <translation>Recuperar &amp;trabajo sin guardar…</translation>
    </message>
    <message>
      <source>Reach a rate</source>
      <translation>Alcanzar una tasa</translation>
    </message>
    <message>
      <source>Read Again</source>
      <translation>Volver a leer</translation>
    </message>
    <message>
      <source>Read and Run Again</source>
      <translation>Releer y ejecutar</translation>
    </message>
    <message>
      <source>Read as enrolment ratios, with entry at: {ages}.</source>
      <translation>Se leyeron como tasas de matrícula, con ingreso a las edades: {ages}.</translation>
    </message>
    <message>
      <source>Read as the percentage of each age group that is still in school.</source>
      <translation>Se leyeron como el porcentaje de cada grupo de edad que aún estudia.</translation>
    </message>
    <message>
      <source>Read as: {what}, by level: {values}.</source>
      <translation>Se leyó como: {what}, por nivel: {values}.</translation>
    </message>
    <message>
      <source>Read as: {what}, {first} to {last}. Other years and ages keep the scenario's rates.</source>
      <translation>Se leyó como: {what}, de {first} a {last}. Los demás años y edades conservan las tasas del escenario.</translation>
    </message>
    <message>
      <source>Read the Files Again</source>
      <translation>Volver a leer los archivos</translation>
    </message>
    <message>
      <source>Read the table</source>
      <translation>Leer el cuadro</translation>
    </message>
    <message>
      <source>Read these notices before you publish</source>
      <translation>Lea estos avisos antes de publicar</translation>
    </message>
    <message>
      <source>Read: {place}, {year}. Levels, from the lowest: {levels}.</source>
      <translation>Se leyó: {place}, {year}. Niveles, de menor a mayor: {levels}.</translation>
    </message>
    <message>
      <source>Read: {place}, {year}. {sexes}. Ages {first} to {last}.</source>
      <translation>Se leyó: {place}, {year}. {sexes}. Edades de {first} a {last}.</translation>
    </message>
    <message>
      <source>Reading the records…</source>
      <translation>Leyendo los registros…</translation>
    </message>
    <message>
      <source>Reading {file} into the library…</source>
      <translation>Incorporando {file} a la biblioteca…</translation>
    </message>
    <message>
      <source>Reading {file}…</source>
      <translation>Leyendo {file}…</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Leyendo…</translation>
    </message>
    <message>
      <source>Reads a whole sentence (strict)</source>
      <translation>Lee una frase completa (estricto)</translation>
    </message>
    <message>
      <source>Reads a whole sentence or a part</source>
      <translation>Lee una frase completa o una parte</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Records</source>
      <translation>Registros</translation>
    </message>
    <message>
      <source>Records in which {name} is blank are taken as one group: {count:,.0f}.</source>
      <translation>Registros con {name} en blanco, que se toman como un solo grupo: {count:,.0f}.</translation>
    </message>
    <message>
      <source>Records with no area count in the whole country only: {count:,.0f}.</source>
      <translation>Registros sin área, que solo cuentan en el total del país: {count:,.0f}.</translation>
    </message>
    <message>
      <source>Records with no weight above zero are left out: {count:,.0f}.</source>
      <translation>Registros excluidos por no tener un ponderador mayor que cero: {count:,.0f}.</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <source>Refined</source>
      <translation>Refinado</translation>
    </message>
    <message>
      <source>Region</source>
      <translation>Región</translation>
    </message>
    <message>
      <source>Regional rates and counts leave out the countries without data. Coverage is the share of a region's people who live in countries with data.</source>
      <translation>Las tasas y cifras regionales excluyen los países sin datos. La cobertura es la proporción de la población de una región que vive en países con datos.</translation>
    </message>
    <message>
      <source>Regions</source>
      <translation>Regiones</translation>
    </message>
    <message>
      <source>Regions in UIS's Columns</source>
      <translation>Regiones en columnas del UIS</translation>
    </message>
    <message>
      <source>Regions in {year}</source>
      <translation>Regiones en {year}</translation>
    </message>
    <message>
      <source>Regions in {year}, both sexes</source>
      <translation>Regiones en {year}, ambos sexos</translation>
    </message>
    <message>
      <source>Regions include imputed people, who do not count as covered. {method}</source>
      <translation>Las regiones incluyen población imputada, que no cuenta como cubierta. {method}</translation>
    </message>
    <message>
      <source>Regions with no data, and so no results: {names}.</source>
      <translation>Regiones sin datos y, por tanto, sin resultados: {names}.</translation>
    </message>
    <message>
      <source>Rejected: significant</source>
      <translation>Se rechaza: significativo</translation>
    </message>
    <message>
      <source>Relative chance of migrating</source>
      <translation>Propensión relativa a migrar</translation>
    </message>
    <message>
      <source>Relative fertility</source>
      <translation>Fecundidad relativa</translation>
    </message>
    <message>
      <source>Relative fertility is an assumption, from Tunisia in 1989: {values}. Enter the country's own.</source>
      <translation>La fecundidad relativa es un supuesto, tomado de Túnez en 1989: {values}. Ingrese la del país.</translation>
    </message>
    <message>
      <source>Relative fertility mixes your numbers with Tunisia's: {values}. They count in proportion to one another, so enter every level's.</source>
      <translation>La fecundidad relativa combina sus valores con los de Túnez: {values}. Solo cuenta la proporción entre ellos, así que ingrese los de todos los niveles.</translation>
    </message>
    <message>
      <source>Relative numbers count only in proportion to one another. Grey ones are not used by the rules in use. Delete brings a column's defaults back.</source>
      <translation>De los valores relativos solo cuenta su proporción. Las reglas vigentes no usan los grises. La tecla Supr restablece los valores predeterminados de una columna.</translation>
    </message>
    <message>
      <source>Remainder</source>
      <translation>Resto</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Notas</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>Remove Added Tables</source>
      <translation>Quitar censos agregados</translation>
    </message>
    <message>
      <source>Remove an adult rule</source>
      <translation>Quitar una regla de adultos</translation>
    </message>
    <message>
      <source>Remove from Library</source>
      <translation>Quitar de la biblioteca</translation>
    </message>
    <message>
      <source>Remove from List</source>
      <translation>Quitar de la lista</translation>
    </message>
    <message>
      <source>Remove from the Project</source>
      <translation>Quitar del proyecto</translation>
    </message>
    <message>
      <source>Remove the areas</source>
      <translation>Quitar las áreas</translation>
    </message>
    <message>
      <source>Remove {name} from the library? This cannot be undone. Saved projects keep their own copy.</source>
      <translation>¿Desea quitar {name} de la biblioteca? No se puede deshacer. Los proyectos guardados conservan su propia copia.</translation>
    </message>
    <message>
      <source>Remove {name}? The files that it came from are kept.</source>
      <translation>¿Desea quitar {name}? Sus archivos de origen se conservan.</translation>
    </message>
    <message>
      <source>Removed</source>
      <translation>Quitado</translation>
    </message>
    <message>
      <source>Removed from the library: {name}</source>
      <translation>Se quitó de la biblioteca: {name}</translation>
    </message>
    <message>
      <source>Removed from the list. The file itself is unchanged.</source>
      <translation>Se quitó de la lista. El archivo no se modificó.</translation>
    </message>
    <message>
      <source>Remove…</source>
      <translation>Quitar…</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Renombrar</translation>
    </message>
    <message>
      <source>Rename a scenario</source>
      <translation>Renombrar un escenario</translation>
    </message>
    <message>
      <source>Repeat the first rate.</source>
      <translation>Repite la primera tasa hacia la derecha.</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Reemplazar</translation>
    </message>
    <message>
      <source>Report year</source>
      <translation>Año del informe</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Restablecer</translation>
    </message>
    <message>
      <source>Reset to the Base</source>
      <translation>Volver a la base</translation>
    </message>
    <message>
      <source>Residence</source>
      <translation>Residencia</translation>
    </message>
    <message>
      <source>Restore the Samples</source>
      <translation>Restaurar ejemplos</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>Revisión</translation>
    </message>
    <message>
      <source>Revised</source>
      <translation>Revisado</translation>
    </message>
    <message>
      <source>Revised: {years}.</source>
      <translation>Revisadas: {years}.</translation>
    </message>
    <message>
      <source>Revision</source>
      <translation>Revisión</translation>
    </message>
    <message>
      <source>Row {row}</source>
      <translation>Fila {row}</translation>
    </message>
    <message>
      <source>Row {row}: {fault}</source>
      <translation>Fila {row}: {fault}</translation>
    </message>
    <message>
      <source>Rows whose sex is not understood were left out.</source>
      <translation>Se excluyeron las filas cuyo sexo no se reconoce.</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Reglas</translation>
    </message>
    <message>
      <source>Rules that begin after {year} have no effect.</source>
      <translation>Las reglas que comienzan después de {year} no tienen efecto.</translation>
    </message>
    <message>
      <source>Rural</source>
      <translation>Rural</translation>
    </message>
    <message>
      <source>Rural and urban tables left out, as their sums are in: {count}.</source>
      <translation>Cuadros rurales y urbanos excluidos porque ya figura su suma: {count}.</translation>
    </message>
    <message>
      <source>SDG Regions Only</source>
      <translation>Solo regiones ODS</translation>
    </message>
    <message>
      <source>SDG: Central and Southern Asia</source>
      <translation>ODS: Asia Central y Meridional</translation>
    </message>
    <message>
      <source>SDG: Eastern and South-Eastern Asia</source>
      <translation>ODS: Asia Oriental y Sudoriental</translation>
    </message>
    <message>
      <source>SDG: Europe and Northern America</source>
      <translation>ODS: Europa y América del Norte</translation>
    </message>
    <message>
      <source>SDG: Latin America and the Caribbean</source>
      <translation>ODS: América Latina y el Caribe</translation>
    </message>
    <message>
      <source>SDG: Northern Africa and Western Asia</source>
      <translation>ODS: África del Norte y Asia Occidental</translation>
    </message>
    <message>
      <source>SDG: Oceania</source>
      <translation>ODS: Oceanía</translation>
    </message>
    <message>
      <source>SDG: Sub-Saharan Africa</source>
      <translation>ODS: África Subsahariana</translation>
    </message>
    <message>
      <source>SDG: World</source>
      <translation>ODS: Mundo</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Dibujo SVG</translation>
    </message>
    <message>
      <source>Same as all</source>
      <translation>Igual que todos</translation>
    </message>
    <message>
      <source>Sample: a real census</source>
      <translation>Ejemplo: un censo real</translation>
    </message>
    <message>
      <source>Sampling error</source>
      <translation>Error de muestreo</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <source>Save As…</source>
      <translation>Guardar como…</translation>
    </message>
    <message>
      <source>Save Chart</source>
      <translation>Guardar gráfico</translation>
    </message>
    <message>
      <source>Save Chart…</source>
      <translation>Guardar gráfico…</translation>
    </message>
    <message>
      <source>Save Map</source>
      <translation>Guardar mapa</translation>
    </message>
    <message>
      <source>Save Map…</source>
      <translation>Guardar mapa…</translation>
    </message>
    <message>
      <source>Save Project &amp;As…</source>
      <translation>Guardar proyecto &amp;como…</translation>
    </message>
    <message>
      <source>Save as Picture…</source>
      <translation>Guardar como imagen…</translation>
    </message>
    <message>
      <source>Save the Table</source>
      <translation>Guardar el cuadro</translation>
    </message>
    <message>
      <source>Save the Table…</source>
      <translation>Guardar cuadro…</translation>
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <translation>¿Desea guardar los cambios en {name}?</translation>
    </message>
    <message>
      <source>Save the project</source>
      <translation>Guardar el proyecto</translation>
    </message>
    <message>
      <source>Save the scenario</source>
      <translation>Guardar el escenario</translation>
    </message>
    <message>
      <source>Saved: {file}</source>
      <translation>Se guardó: {file}</translation>
    </message>
    <message>
      <source>Saved: {file}. Fill it in, then add it here.</source>
      <translation>Se guardó: {file}. Complete la plantilla y agréguela aquí.</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Guardar…</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>Guardando…</translation>
    </message>
    <message>
      <source>Say which answers of {name} count as literate (on the command line, --literate). Its answers are: {all}.</source>
      <translation>Indique qué respuestas de {name} cuentan como alfabetos (en la línea de comandos, --literate). Sus respuestas son: {all}.</translation>
    </message>
    <message>
      <source>Say which code of {name} is male and which is female (on the command line, --male and --female). Its codes are: {all}.</source>
      <translation>Indique qué código de {name} corresponde a hombres y cuál a mujeres (en la línea de comandos, --male y --female). Sus códigos son: {all}.</translation>
    </message>
    <message>
      <source>Scenario</source>
      <translation>Escenario</translation>
    </message>
    <message>
      <source>Scenario "{name}": {text}</source>
      <translation>Escenario “{name}”: {text}</translation>
    </message>
    <message>
      <source>Scenario Grid</source>
      <translation>Matriz de escenarios</translation>
    </message>
    <message>
      <source>Scenario {number}</source>
      <translation>Escenario {number}</translation>
    </message>
    <message>
      <source>Scenario: {scenario}</source>
      <translation>Escenario: {scenario}</translation>
    </message>
    <message>
      <source>Scenario: {scenario}.</source>
      <translation>Escenario: {scenario}.</translation>
    </message>
    <message>
      <source>Scenario: {scenario}. Mode: {mode}. Population: {population}.</source>
      <translation>Escenario: {scenario}. Modo: {mode}. Población: {population}.</translation>
    </message>
    <message>
      <source>Scenario: {scenario}. Population: {population}.</source>
      <translation>Escenario: {scenario}. Población: {population}.</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <translation>Escenarios</translation>
    </message>
    <message>
      <source>Schooling</source>
      <translation>Escolaridad</translation>
    </message>
    <message>
      <source>Schooling follows the national trend, and fertility falls as it has.</source>
      <translation>La escolaridad sigue la tendencia nacional y la fecundidad baja como hasta ahora.</translation>
    </message>
    <message>
      <source>Schooling follows the national trend, and fertility falls half as fast.</source>
      <translation>La escolaridad sigue la tendencia nacional y la fecundidad baja a la mitad del ritmo.</translation>
    </message>
    <message>
      <source>Search countries</source>
      <translation>Buscar países</translation>
    </message>
    <message>
      <source>Search places</source>
      <translation>Buscar lugares</translation>
    </message>
    <message>
      <source>Secondary</source>
      <translation>Secundaria</translation>
    </message>
    <message>
      <source>See How It Is Read</source>
      <translation>Ver cómo se lee</translation>
    </message>
    <message>
      <source>See the Evidence</source>
      <translation>Ver la evidencia</translation>
    </message>
    <message>
      <source>See the Table</source>
      <translation>Ver el cuadro</translation>
    </message>
    <message>
      <source>Seek a Target</source>
      <translation>Alcanzar una meta</translation>
    </message>
    <message>
      <source>Select the cells to change in the grid first.</source>
      <translation>Seleccione primero en la cuadrícula las celdas que desea cambiar.</translation>
    </message>
    <message>
      <source>Select the first cell to paste into.</source>
      <translation>Seleccione la primera celda donde pegar.</translation>
    </message>
    <message>
      <source>Select the years to change in the grid first.</source>
      <translation>Seleccione primero en la cuadrícula los años que desea cambiar.</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Serie</translation>
    </message>
    <message>
      <source>Series (%)</source>
      <translation>Serie (%)</translation>
    </message>
    <message>
      <source>Series less rate</source>
      <translation>Serie menos tasa</translation>
    </message>
    <message>
      <source>Series, with 80% interval</source>
      <translation>Serie, con intervalo del 80%</translation>
    </message>
    <message>
      <source>Set Scenario</source>
      <translation>Fijar escenario</translation>
    </message>
    <message>
      <source>Set a number</source>
      <translation>Fijar un valor</translation>
    </message>
    <message>
      <source>Set a rate</source>
      <translation>Fijar una tasa</translation>
    </message>
    <message>
      <source>Set the costs</source>
      <translation>Fijar los costos</translation>
    </message>
    <message>
      <source>Set the target</source>
      <translation>Fijar la meta</translation>
    </message>
    <message>
      <source>Several areas are called "{name}". Use one of these: {names}.</source>
      <translation>Varias áreas se llaman “{name}”. Use una de estas: {names}.</translation>
    </message>
    <message>
      <source>Several codes without a label count as illiterate: {codes}. Check in the questionnaire that none of them means that there was no answer.</source>
      <translation>Varios códigos sin etiqueta cuentan como analfabetos: {codes}. Verifique en el cuestionario que ninguno signifique falta de respuesta.</translation>
    </message>
    <message>
      <source>Several countries have areas: {names}. Choose one.</source>
      <translation>Varios países tienen áreas: {names}. Elija uno.</translation>
    </message>
    <message>
      <source>Several tables are for {year}. Used: {used}. Not used: {others}.</source>
      <translation>Hay varios cuadros de {year}. Se usó: {used}. No se usaron: {others}.</translation>
    </message>
    <message>
      <source>Sex</source>
      <translation>Sexo</translation>
    </message>
    <message>
      <source>Sex and age</source>
      <translation>Sexo y edad</translation>
    </message>
    <message>
      <source>Sex labels</source>
      <translation>Rótulos de sexo</translation>
    </message>
    <message>
      <source>Sex or level</source>
      <translation>Sexo o nivel</translation>
    </message>
    <message>
      <source>Sexes diverge</source>
      <translation>Los sexos divergen</translation>
    </message>
    <message>
      <source>Shapes in the file</source>
      <translation>Polígonos del archivo</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <source>Show Charts</source>
      <translation>Ver gráficos</translation>
    </message>
    <message>
      <source>Show Tables</source>
      <translation>Ver cuadros</translation>
    </message>
    <message>
      <source>Show the paired too</source>
      <translation>Mostrar también los vinculados</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Pendiente</translation>
    </message>
    <message>
      <source>Slow decline</source>
      <translation>Descenso lento</translation>
    </message>
    <message>
      <source>Smooth</source>
      <translation>Suave</translation>
    </message>
    <message>
      <source>Smooth each level's fertility by age with a Gamma curve</source>
      <translation>Suavizar la fecundidad por edad de cada nivel (curva gamma)</translation>
    </message>
    <message>
      <source>So few places cannot show which base is best in general.</source>
      <translation>Con tan pocos lugares no se puede saber qué base es mejor en general.</translation>
    </message>
    <message>
      <source>Some areas ({count}) are not in the earlier census, and have no drift of their own: {names}. If one was only renamed, give its old name (under Where People Live, or with --renamed OLD=NEW).</source>
      <translation>Algunas áreas ({count}) no figuran en el censo anterior y no tienen evolución propia: {names}. Si alguna solo cambió de nombre, indique el anterior (en Distribución espacial o con --renamed ANTERIOR=NUEVO).</translation>
    </message>
    <message>
      <source>Some areas ({count}) of the earlier census are not in the later one. Their people are in other areas or in the remainder: {names}.</source>
      <translation>Algunas áreas ({count}) del censo anterior no figuran en el posterior. Su población está en otras áreas o en el resto: {names}.</translation>
    </message>
    <message>
      <source>Some counts are for 1 July and some for 1 January, because open tables keep their own date. Choose one on the Population page.</source>
      <translation>Unas cifras son al 1 de julio y otras al 1 de enero, porque los cuadros abiertos conservan su fecha. Elija una en la página Población.</translation>
    </message>
    <message>
      <source>Some figures are in thousands, but not these. Give all in one unit.</source>
      <translation>Algunas cifras están en miles, pero estas no. Use la misma unidad en todas.</translation>
    </message>
    <message>
      <source>Some groups are wider than five years: graduation is smooth.</source>
      <translation>Algunos grupos abarcan más de cinco años: la graduación es suave.</translation>
    </message>
    <message>
      <source>Some of the ages {ages} are missing. Add them.</source>
      <translation>Faltan algunas de las edades {ages}. Agréguelas.</translation>
    </message>
    <message>
      <source>Some of the people aged {ages} in {year} were never observed, so those to teach cannot be counted. Choose younger ages for the campaign.</source>
      <translation>Algunas de las personas de {ages} años en {year} nunca se observaron, por lo que no se sabe a cuántas hay que alfabetizar. Elija edades más jóvenes para la campaña.</translation>
    </message>
    <message>
      <source>Some of those taught are not aged {ages} in {year}, and do not help to meet the target. Fewer ages or years would need fewer people.</source>
      <translation>Algunas personas alfabetizadas no tienen {ages} años en {year} y no contribuyen a la meta. Con menos edades o años harían falta menos personas.</translation>
    </message>
    <message>
      <source>Some plans no longer fit the areas, and were removed: {reasons}</source>
      <translation>Algunos planes ya no corresponden a las áreas y se quitaron: {reasons}</translation>
    </message>
    <message>
      <source>Some surveys do not ask people with schooling whether they can read. Tick the levels at which someone with no answer counts as literate.</source>
      <translation>Algunas encuestas no preguntan si saben leer a quienes tienen escolaridad. Marque los niveles en que una persona sin respuesta cuenta como alfabeta.</translation>
    </message>
    <message>
      <source>Some tables ({count}) repeat an area with other figures. The first table of each area is used, and not those of: {places}.</source>
      <translation>Algunos cuadros ({count}) repiten un área con otras cifras. Se usa el primero de cada área, y no los de: {places}.</translation>
    </message>
    <message>
      <source>Some tables do not give males and females separately, so all results are for both sexes together.</source>
      <translation>Algunos cuadros no dan hombres y mujeres por separado, por lo que todos los resultados son de ambos sexos juntos.</translation>
    </message>
    <message>
      <source>Some tables or files ({count}) could not be read, and are left out: {names}. The first reason: {reason}</source>
      <translation>Algunos cuadros o archivos ({count}) no se pudieron leer y se excluyen: {names}. El primer motivo: {reason}</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Fuente</translation>
    </message>
    <message>
      <source>Source: {credit}</source>
      <translation>Fuente: {credit}</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Fuentes</translation>
    </message>
    <message>
      <source>Sources disagree</source>
      <translation>Fuentes discrepantes</translation>
    </message>
    <message>
      <source>South America</source>
      <translation>América del Sur</translation>
    </message>
    <message>
      <source>South-Eastern Asia</source>
      <translation>Asia Sudoriental</translation>
    </message>
    <message>
      <source>Southern Africa</source>
      <translation>África Meridional</translation>
    </message>
    <message>
      <source>Southern Asia</source>
      <translation>Asia Meridional</translation>
    </message>
    <message>
      <source>Southern Europe</source>
      <translation>Europa Meridional</translation>
    </message>
    <message>
      <source>Split by</source>
      <translation>Dividir por</translation>
    </message>
    <message>
      <source>Stage</source>
      <translation>Etapa</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Error estándar</translation>
    </message>
    <message>
      <source>Standard errors are by Taylor linearisation. Strata: {strata:,.0f}. Clusters: {clusters:,.0f}.</source>
      <translation>Los errores estándar se calculan por linealización de Taylor. Estratos: {strata:,.0f}. Conglomerados: {clusters:,.0f}.</translation>
    </message>
    <message>
      <source>Standing</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Start from the table's own counts, not the UN's</source>
      <translation>Partir de las cifras del cuadro, no de las de la ONU</translation>
    </message>
    <message>
      <source>Starting below (%)</source>
      <translation>Tasa inicial menor que (%)</translation>
    </message>
    <message>
      <source>Starting in</source>
      <translation>Desde</translation>
    </message>
    <message>
      <source>Std. error</source>
      <translation>Error est.</translation>
    </message>
    <message>
      <source>Still in school (%)</source>
      <translation>Aún estudian (%)</translation>
    </message>
    <message>
      <source>Strata with a single cluster: {count:,.0f}. Each is compared with the mean of the whole sample, which makes the errors a little larger.</source>
      <translation>Estratos con un solo conglomerado: {count:,.0f}. Cada uno se compara con la media de toda la muestra, lo que aumenta un poco los errores.</translation>
    </message>
    <message>
      <source>Stratum</source>
      <translation>Estrato</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>Estructura</translation>
    </message>
    <message>
      <source>Structure is the part of the change that comes from women's levels of education. Behaviour is the part that comes from the rates of each level.</source>
      <translation>La estructura es la parte del cambio debida al nivel educativo de las mujeres. El comportamiento es la parte debida a las tasas de cada nivel.</translation>
    </message>
    <message>
      <source>Structure: women's levels</source>
      <translation>Estructura: nivel de las mujeres</translation>
    </message>
    <message>
      <source>Study</source>
      <translation>Estudio</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <source>Survey records</source>
      <translation>Microdatos de encuesta</translation>
    </message>
    <message>
      <source>Survey table</source>
      <translation>Cuadro de la encuesta</translation>
    </message>
    <message>
      <source>Sustainable Development Goals</source>
      <translation>Objetivos de Desarrollo Sostenible</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Cuadro</translation>
    </message>
    <message>
      <source>Table 1. Literacy rate (%)</source>
      <translation>Cuadro 1. Tasa de alfabetización (%)</translation>
    </message>
    <message>
      <source>Table 2. Literate and illiterate persons</source>
      <translation>Cuadro 2. Personas alfabetas y analfabetas</translation>
    </message>
    <message>
      <source>Table 3. Broad groups: rate (%) and gender parity</source>
      <translation>Cuadro 3. Grandes grupos: tasa (%) y paridad</translation>
    </message>
    <message>
      <source>Table 4. Broad groups: persons</source>
      <translation>Cuadro 4. Grandes grupos: personas</translation>
    </message>
    <message>
      <source>Table for</source>
      <translation>Cuadro de</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Cuadros</translation>
    </message>
    <message>
      <source>Tables kept in the library: {count}.</source>
      <translation>Cuadros guardados en la biblioteca: {count}.</translation>
    </message>
    <message>
      <source>Tables left out for their broad age groups: {count}.</source>
      <translation>Cuadros excluidos por tener grandes grupos de edad: {count}.</translation>
    </message>
    <message>
      <source>Tabulate a Survey</source>
      <translation>Tabular una encuesta</translation>
    </message>
    <message>
      <source>Tabulating…</source>
      <translation>Tabulando…</translation>
    </message>
    <message>
      <source>Take Back</source>
      <translation>Reincorporar</translation>
    </message>
    <message>
      <source>Take Off the Map</source>
      <translation>Quitar del mapa</translation>
    </message>
    <message>
      <source>Take back an observation</source>
      <translation>Reincorporar una observación</translation>
    </message>
    <message>
      <source>Take the newer observations</source>
      <translation>Usar las observaciones más recientes</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Meta</translation>
    </message>
    <message>
      <source>Target first met</source>
      <translation>Meta cumplida en</translation>
    </message>
    <message>
      <source>Target met in</source>
      <translation>Se cumple en</translation>
    </message>
    <message>
      <source>Target: {target}</source>
      <translation>Meta: {target}</translation>
    </message>
    <message>
      <source>Target: {target}.</source>
      <translation>Meta: {target}.</translation>
    </message>
    <message>
      <source>Taught a year (% of illiterates)</source>
      <translation>Alfabetizados por año (% de analfabetos)</translation>
    </message>
    <message>
      <source>Tertiary</source>
      <translation>Terciaria</translation>
    </message>
    <message>
      <source>Tested</source>
      <translation>Con prueba</translation>
    </message>
    <message>
      <source>Tested or declared</source>
      <translation>Con prueba o declarada</translation>
    </message>
    <message>
      <source>Tests</source>
      <translation>Pruebas</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Texto</translation>
    </message>
    <message>
      <source>That gives {value}, the best attainable.</source>
      <translation>Así se obtiene {value}, el mejor resultado posible.</translation>
    </message>
    <message>
      <source>That gives {value}. People to teach up to {year}: {count}.</source>
      <translation>Así se obtiene {value}. Personas por alfabetizar hasta {year}: {count}.</translation>
    </message>
    <message>
      <source>That rate is a projection by UIS.</source>
      <translation>Esa tasa es una proyección del UIS.</translation>
    </message>
    <message>
      <source>That rate is the mean of the source's groups, weighted by the population in use, so it can differ from the total that the source prints.</source>
      <translation>Esa tasa es la media de los grupos de la fuente, ponderada por la población en uso, por lo que puede diferir del total impreso en la fuente.</translation>
    </message>
    <message>
      <source>That would give {count:,.0f} areas, which is too many for these records. Choose a variable with larger areas.</source>
      <translation>Eso daría {count:,.0f} áreas, demasiadas para estos registros. Elija una variable con áreas más grandes.</translation>
    </message>
    <message>
      <source>The .shp file has {shapes:,.0f} shapes, but the .dbf file has {rows:,.0f} rows, so they do not belong together. Get a new copy of both.</source>
      <translation>El archivo .shp tiene {shapes:,.0f} polígonos, pero el .dbf tiene {rows:,.0f} filas, por lo que no se corresponden. Obtenga una copia nueva de ambos.</translation>
    </message>
    <message>
      <source>The 80% interval of {base} held {share:.0f}% of the later observations.</source>
      <translation>El intervalo del 80% de la base “{base}” incluyó el {share:.0f}% de las observaciones posteriores.</translation>
    </message>
    <message>
      <source>The F tests and standard errors take the misses of the fit for independent, normal errors. Misstated ages break this, and make p too small. Only the bends of an effect can be tested, not its slope.</source>
      <translation>Las pruebas F y los errores estándar suponen que los residuos del ajuste son independientes y normales. La mala declaración de la edad incumple este supuesto y da valores p demasiado bajos. Solo se pueden probar las curvaturas de un efecto, no su pendiente.</translation>
    </message>
    <message>
      <source>The Selected Row and Column</source>
      <translation>Fila y columna seleccionadas</translation>
    </message>
    <message>
      <source>The Sustainable Development Goals, and 60% tertiary by 2050.</source>
      <translation>Los Objetivos de Desarrollo Sostenible, y 60% de terciaria en 2050.</translation>
    </message>
    <message>
      <source>The UN has no figures for {area}, so it is projected in free mode from the table's own counts, with the whole country's birth, death and migration rates. Enter its own rates before publishing counts.</source>
      <translation>La ONU no tiene cifras de {area}, por lo que se proyecta en modo libre a partir de las cifras del cuadro, con las tasas de fecundidad, mortalidad y migración de todo el país. Ingrese sus propias tasas antes de publicar cifras absolutas.</translation>
    </message>
    <message>
      <source>The UN's fertility is estimated: the built-in rates are scaled in each period to the population's children under 5.</source>
      <translation>La fecundidad de la ONU es estimada: en cada período, las tasas incorporadas se ajustan a los menores de 5 años de la población.</translation>
    </message>
    <message>
      <source>The age of entry must be a whole number.</source>
      <translation>La edad de ingreso debe ser un número entero.</translation>
    </message>
    <message>
      <source>The ages {ages} are in an earlier row too.</source>
      <translation>Las edades {ages} ya figuran en una fila anterior.</translation>
    </message>
    <message>
      <source>The amount must be a number.</source>
      <translation>La cantidad debe ser un número.</translation>
    </message>
    <message>
      <source>The amount must be between -100 and 100, not {value:g}.</source>
      <translation>La cantidad debe estar entre -100 y 100; se indicó {value:g}.</translation>
    </message>
    <message>
      <source>The areas are from {year}. Only the pooled base uses the country's later observations: {years}.</source>
      <translation>Las áreas son de {year}. Solo la base combinada usa las observaciones posteriores del país: {years}.</translation>
    </message>
    <message>
      <source>The areas cannot be added up, because they lack counts or differ in their age groups. Which area do you want?</source>
      <translation>Las áreas no se pueden sumar, porque no tienen cifras absolutas o sus grupos de edad difieren. ¿Qué área desea?</translation>
    </message>
    <message>
      <source>The areas count {share:.1%} of the adults of the population ({source}), and are taken to be the whole country. If some are missing, say that they cover a part (under Where People Live, or with --coverage part).</source>
      <translation>Las áreas cuentan el {share:.1%} de los adultos de la población ({source}) y se toman como todo el país. Si faltan algunas, indique que abarcan una parte (en Distribución espacial o con --coverage part).</translation>
    </message>
    <message>
      <source>The areas count {share:.1%} of the adults of the population ({source}), so they are taken to be a part of the country. If they are all of it, as in a sample or a table in thousands, say so (under Where People Live, or with --coverage whole).</source>
      <translation>Las áreas cuentan el {share:.1%} de los adultos de la población ({source}), por lo que se toman como una parte del país. Si lo abarcan todo, como en una muestra o un cuadro en miles, indíquelo (en Distribución espacial o con --coverage whole).</translation>
    </message>
    <message>
      <source>The areas cover</source>
      <translation>Las áreas abarcan</translation>
    </message>
    <message>
      <source>The areas have rates but no counts, because the country's population is not known. Give the country and the year.</source>
      <translation>Las áreas tienen tasas, pero no cifras absolutas, porque se desconoce la población del país. Indique el país y el año.</translation>
    </message>
    <message>
      <source>The areas have the levels 1 to {last}, and no level {level}.</source>
      <translation>Las áreas tienen los niveles 1 a {last}; no existe el nivel {level}.</translation>
    </message>
    <message>
      <source>The areas of {year} are not used. {reason}</source>
      <translation>No se usan las áreas de {year}. {reason}</translation>
    </message>
    <message>
      <source>The areas' own populations</source>
      <translation>Poblaciones de las áreas</translation>
    </message>
    <message>
      <source>The areas' own populations all cover {first} to {last}. Outside its years, an area keeps its nearest share of the country at each age.</source>
      <translation>Todas las poblaciones propias de las áreas abarcan de {first} a {last}. Fuera de sus años, un área mantiene en cada edad su proporción del país del año más cercano.</translation>
    </message>
    <message>
      <source>The areas' own populations were scaled to add up to the country's ({source}). The largest change in adults is {change:+.1%} ({name}, {year}). To keep them as they are, give their total as the country's population.</source>
      <translation>Las poblaciones propias de las áreas se ajustaron para que sumen la del país ({source}). El mayor cambio en los adultos es de {change:+.1%} ({name}, {year}). Para conservarlas tal cual, use su total como población del país.</translation>
    </message>
    <message>
      <source>The areas' rates range from {low} ({lowest}) to {high} ({highest}).</source>
      <translation>Las tasas de las áreas van de {low} ({lowest}) a {high} ({highest}).</translation>
    </message>
    <message>
      <source>The areas' tables count nobody.</source>
      <translation>Los cuadros de las áreas no cuentan a nadie.</translation>
    </message>
    <message>
      <source>The areas' tables do not share two age groups of adults. Give them the same age groups.</source>
      <translation>Los cuadros de las áreas no tienen dos grupos de edad de adultos en común. Use en todos los mismos grupos.</translation>
    </message>
    <message>
      <source>The base "{base}" starts from the table of {year} alone. The pooled base uses all observations.</source>
      <translation>La base “{base}” parte solo del cuadro de {year}. La base combinada usa todas las observaciones.</translation>
    </message>
    <message>
      <source>The boundaries and names on this map imply no position on the legal status of any country, territory or area, or on its borders.</source>
      <translation>Los límites y los nombres de este mapa no implican juicio alguno sobre la condición jurídica de ningún país, territorio o zona, ni sobre sus fronteras.</translation>
    </message>
    <message>
      <source>The boundaries were saved by a newer version of this program. Install that version to use them.</source>
      <translation>Los límites se guardaron con una versión más reciente de este programa. Instale esa versión para usarlos.</translation>
    </message>
    <message>
      <source>The built-in population of {country} is approximate: older UN figures in whole thousands, split by sex as in nearby countries. For small states it can be off by a third or more. Import the UN's file before publishing counts.</source>
      <translation>La población incorporada de {country} es aproximada: cifras antiguas de la ONU en miles enteros, repartidas por sexo como en países cercanos. En Estados pequeños puede errar en un tercio o más. Importe el archivo de la ONU antes de publicar cifras absolutas.</translation>
    </message>
    <message>
      <source>The built-in population of {country} may be off by 5% or more between {first} and {last}, because of sudden change or a large UN revision. Import the UN's file before publishing counts.</source>
      <translation>La población incorporada de {country} puede errar en 5% o más entre {first} y {last}, por un cambio brusco o una revisión importante de la ONU. Importe el archivo de la ONU antes de publicar cifras absolutas.</translation>
    </message>
    <message>
      <source>The built-in population table lacks {country}. Download the UN's population by age and sex from population.un.org/wpp, or use a national projection. Import it on the Population page, or with "galp population import FILE".</source>
      <translation>El cuadro de población incorporado no incluye {country}. Descargue la población de la ONU por edad y sexo de population.un.org/wpp, o use una proyección nacional. Impórtela en la página Población o con "galp population import ARCHIVO".</translation>
    </message>
    <message>
      <source>The built-in table cannot be removed.</source>
      <translation>El cuadro incorporado no se puede quitar.</translation>
    </message>
    <message>
      <source>The built-in table is interpolated. For exact counts, download the population by single age and sex from population.un.org/wpp, or use a national projection with the columns iso3, year, age, male, female. Choose or drop all its files together: male and female, or estimates and projections.</source>
      <translation>El cuadro incorporado es interpolado. Para obtener cifras exactas, descargue la población por edad simple y sexo de population.un.org/wpp, o use una proyección nacional con las columnas iso3, year, age, male, female. Elija o arrastre todos sus archivos a la vez: hombres y mujeres, o estimaciones y proyecciones.</translation>
    </message>
    <message>
      <source>The census or survey, and where it was published</source>
      <translation>El censo o la encuesta, y dónde se publicó</translation>
    </message>
    <message>
      <source>The change in a rate is from the area's own projection to the one that adds up. For the country, it is from the sum of its areas' own projections to the national one.</source>
      <translation>El cambio de una tasa va de la proyección propia del área a la que cuadra con el total. En el país, va de la suma de las proyecciones propias de sus áreas a la nacional.</translation>
    </message>
    <message>
      <source>The chosen population ({source}) does not hold {country}, so the built-in table is used.</source>
      <translation>La población elegida ({source}) no incluye {country}, por lo que se usa el cuadro incorporado.</translation>
    </message>
    <message>
      <source>The clipboard holds no table. Copy its cells, with their labels.</source>
      <translation>El portapapeles no contiene un cuadro. Copie sus celdas, con los rótulos.</translation>
    </message>
    <message>
      <source>The clipboard is empty. Copy the rates in Excel first.</source>
      <translation>El portapapeles está vacío. Copie primero las tasas en Excel.</translation>
    </message>
    <message>
      <source>The code 1 was read as male and 2 as female.</source>
      <translation>El código 1 se leyó como hombres y el 2 como mujeres.</translation>
    </message>
    <message>
      <source>The codes for sex are {codes}.</source>
      <translation>Los códigos de sexo son {codes}.</translation>
    </message>
    <message>
      <source>The completion rate must be a percentage between 1 and 100, such as 70, not {value:g}.</source>
      <translation>La tasa de finalización debe ser un porcentaje entre 1 y 100, como 70; se indicó {value:g}.</translation>
    </message>
    <message>
      <source>The compressed file is damaged. Download or copy it again.</source>
      <translation>El archivo comprimido está dañado. Descárguelo o cópielo de nuevo.</translation>
    </message>
    <message>
      <source>The coordinates are already projected, so they are drawn as they are. Equal areas may not look equal.</source>
      <translation>Las coordenadas ya están proyectadas, por lo que se dibujan tal cual. Superficies iguales pueden no verse iguales.</translation>
    </message>
    <message>
      <source>The copied cells do not fit the grid there. Nothing was changed.</source>
      <translation>Las celdas copiadas no caben en ese lugar de la cuadrícula. No se cambió nada.</translation>
    </message>
    <message>
      <source>The copied cells do not match the grid's rows. Nothing was changed.</source>
      <translation>Las celdas copiadas no coinciden con las filas de la cuadrícula. No se cambió nada.</translation>
    </message>
    <message>
      <source>The copied headings must name the sexes, as in: Age, Male, Female, Both. Nothing was changed.</source>
      <translation>Los encabezados copiados deben nombrar los sexos, por ejemplo: Edad, Hombres, Mujeres, Ambos sexos. No se cambió nada.</translation>
    </message>
    <message>
      <source>The cost per learner must be between 0 and {most:,.0f}.</source>
      <translation>El costo por persona debe estar entre 0 y {most:,.0f}.</translation>
    </message>
    <message>
      <source>The country and its areas</source>
      <translation>El país y sus áreas</translation>
    </message>
    <message>
      <source>The country, {name}, was taken from a title, a note or the file's name.</source>
      <translation>El país, {name}, se tomó de un título, de una nota o del nombre del archivo.</translation>
    </message>
    <message>
      <source>The counts of these areas differ from the sum of their parts, and the parts were scaled to them: {names}.</source>
      <translation>Las cifras de estas áreas difieren de la suma de sus partes, y las partes se ajustaron a ellas: {names}.</translation>
    </message>
    <message>
      <source>The counts show that some areas are sums of others, so those were put within them: {names}.</source>
      <translation>Las cifras muestran que algunas áreas son la suma de otras, que se ubicaron dentro de ellas: {names}.</translation>
    </message>
    <message>
      <source>The differences between the levels and their years of schooling are assumptions, listed with the scenarios. The results show what follows from them, and are not a forecast.</source>
      <translation>Las diferencias entre los niveles y sus años de estudio son supuestos, que se detallan con los escenarios. Los resultados muestran lo que se deriva de ellos y no son un pronóstico.</translation>
    </message>
    <message>
      <source>The disk is full. Free some space, or choose another drive.</source>
      <translation>El disco está lleno. Libere espacio o elija otra unidad.</translation>
    </message>
    <message>
      <source>The download's first year is {year}. After {base}, its figures may be the Wittgenstein Centre's projections. Download {base} to start from its estimates.</source>
      <translation>El primer año de la descarga es {year}. Después de {base}, sus cifras pueden ser proyecciones del Wittgenstein Centre. Descargue {base} para partir de sus estimaciones.</translation>
    </message>
    <message>
      <source>The earlier tables give no drift of the shares. That needs two censuses at least {years} years apart, and not samples.</source>
      <translation>Los cuadros anteriores no dan la evolución de las proporciones. Se requieren dos censos separados por al menos {years} años, y no muestras.</translation>
    </message>
    <message>
      <source>The effort is for the sex that would be behind: {sex}.</source>
      <translation>El esfuerzo se dirige al sexo que quedaría rezagado: {sex}.</translation>
    </message>
    <message>
      <source>The effort must end between {first} and {last}, not in {year}.</source>
      <translation>El esfuerzo debe terminar entre {first} y {last}, no en {year}.</translation>
    </message>
    <message>
      <source>The effort starts in {year}, after the jump-off year.</source>
      <translation>El esfuerzo comienza en {year}, después del año base.</translation>
    </message>
    <message>
      <source>The effort starts in {year}, which is past. The answer tells what it would have taken.</source>
      <translation>El esfuerzo comienza en {year}, que ya pasó. La respuesta indica lo que habría hecho falta.</translation>
    </message>
    <message>
      <source>The effort teaches {who} from {first} to {last}. Learners in all: {count}.</source>
      <translation>Entre {first} y {last}, el esfuerzo alfabetiza a {who}. Total de personas: {count}.</translation>
    </message>
    <message>
      <source>The entry rate is that of age 15. Only a campaign has ages.</source>
      <translation>La tasa de entrada es la de los 15 años. Solo una campaña tiene edades.</translation>
    </message>
    <message>
      <source>The fast track's milestones are for reaching at least these levels: {levels}.</source>
      <translation>Los hitos de la vía rápida se refieren a alcanzar al menos estos niveles: {levels}.</translation>
    </message>
    <message>
      <source>The fertility entered by level is scaled to give the nation's.</source>
      <translation>La fecundidad ingresada por nivel se ajusta para dar la del país.</translation>
    </message>
    <message>
      <source>The figures add up to about a thousandth of the population of {country}. Are they in thousands?</source>
      <translation>Las cifras suman cerca de una milésima parte de la población de {country}. ¿Están en miles?</translation>
    </message>
    <message>
      <source>The figures are in thousands, and were multiplied by 1,000.</source>
      <translation>Las cifras están en miles y se multiplicaron por mil.</translation>
    </message>
    <message>
      <source>The figures are rounded to whole thousands, which is not exact enough for small countries and old ages. Use the original download, not a copy saved as CSV.</source>
      <translation>Las cifras están redondeadas a miles enteros, lo que es poco preciso para países pequeños y edades avanzadas. Use la descarga original, no una copia guardada como CSV.</translation>
    </message>
    <message>
      <source>The figures follow from the table of {year} and the scenario's assumptions. This model gives no intervals.</source>
      <translation>Las cifras se derivan del cuadro de {year} y de los supuestos del escenario. Este modelo no da intervalos.</translation>
    </message>
    <message>
      <source>The figures of these regions are those of one country alone: {names}.</source>
      <translation>Las cifras de estas regiones son las de un solo país: {names}.</translation>
    </message>
    <message>
      <source>The figures of {year} were taken.</source>
      <translation>Se tomaron las cifras de {year}.</translation>
    </message>
    <message>
      <source>The figures were read as proportions, and multiplied by 100.</source>
      <translation>Las cifras se leyeron como proporciones y se multiplicaron por 100.</translation>
    </message>
    <message>
      <source>The figures were read as thousands of persons.</source>
      <translation>Las cifras se leyeron como miles de personas.</translation>
    </message>
    <message>
      <source>The figures were read as thousands.</source>
      <translation>Las cifras se leyeron como miles.</translation>
    </message>
    <message>
      <source>The file does not name its country. Which is it?</source>
      <translation>El archivo no indica el país. ¿Cuál es?</translation>
    </message>
    <message>
      <source>The file does not name its encoding, and was read as {name}.</source>
      <translation>El archivo no indica su codificación y se leyó como {name}.</translation>
    </message>
    <message>
      <source>The file does not name one year for its figures. Which is it?</source>
      <translation>El archivo no indica un único año para sus cifras. ¿Cuál es?</translation>
    </message>
    <message>
      <source>The file does not say what its figures are. Which rates are they?</source>
      <translation>El archivo no indica qué son sus cifras. ¿Qué tasas son?</translation>
    </message>
    <message>
      <source>The file gives both sexes together, and lacks males and females. Use the UN's male and female files together, or a file with both.</source>
      <translation>El archivo da ambos sexos juntos, sin hombres y mujeres por separado. Use a la vez los archivos de hombres y de mujeres de la ONU, o uno que contenga los dos.</translation>
    </message>
    <message>
      <source>The file has changed since it was opened. Open it again.</source>
      <translation>El archivo cambió desde que se abrió. Ábralo de nuevo.</translation>
    </message>
    <message>
      <source>The file has changed since its choices were made in the import preview. Check that the country, the year and the area are still right.</source>
      <translation>El archivo cambió desde que se eligieron sus opciones en la vista previa. Verifique que el país, el año y el área sigan siendo correctos.</translation>
    </message>
    <message>
      <source>The file has more than {most:,.0f} records, or it is damaged. Split it by region, and tabulate each part.</source>
      <translation>El archivo tiene más de {most:,.0f} registros, o está dañado. Divídalo por región y tabule cada parte.</translation>
    </message>
    <message>
      <source>The file has more than {shapes:,.0f} shapes or {points:,.0f} points. Ask for a simplified version, or simplify it in a mapping program such as QGIS.</source>
      <translation>El archivo tiene más de {shapes:,.0f} polígonos o {points:,.0f} puntos. Pida una versión simplificada, o simplifíquelo en un programa de cartografía como QGIS.</translation>
    </message>
    <message>
      <source>The file has no LR.GALP indicators, so unmarked GALP estimates cannot be distinguished from observations. Download those indicators too.</source>
      <translation>El archivo no tiene indicadores LR.GALP, por lo que las estimaciones de GALP sin marcar no se distinguen de las observaciones. Descargue también esos indicadores.</translation>
    </message>
    <message>
      <source>The file has no national table, so its {count:,.0f} areas were added up. Check that they make up the whole country.</source>
      <translation>El archivo no tiene un cuadro nacional, por lo que se sumaron sus {count:,.0f} áreas. Verifique que abarquen todo el país.</translation>
    </message>
    <message>
      <source>The file has no national table, so its {count:,.0f} areas were added up. They hold {share:.1%} of the country's adults in {year}, as the UN estimates them.</source>
      <translation>El archivo no tiene un cuadro nacional, por lo que se sumaron sus {count:,.0f} áreas. Reúnen el {share:.1%} de los adultos del país en {year}, según la estimación de la ONU.</translation>
    </message>
    <message>
      <source>The file has no records.</source>
      <translation>El archivo no tiene registros.</translation>
    </message>
    <message>
      <source>The file has no total over its column "{heading}", so its {count} parts were added up.</source>
      <translation>El archivo no tiene un total para su columna “{heading}”, por lo que se sumaron sus {count} partes.</translation>
    </message>
    <message>
      <source>The file has several layers. The map uses {name}, and not {others}.</source>
      <translation>El archivo tiene varias capas. El mapa usa {name}, y no {others}.</translation>
    </message>
    <message>
      <source>The file has urban and rural figures that cannot be added up. Which do you want?</source>
      <translation>El archivo tiene cifras urbanas y rurales que no se pueden sumar. ¿Cuáles desea?</translation>
    </message>
    <message>
      <source>The file holds no areas. A map needs polygons in GeoJSON, TopoJSON or a shapefile; points and lines are not enough.</source>
      <translation>El archivo no contiene áreas. Un mapa requiere polígonos en GeoJSON, TopoJSON o shapefile; no bastan puntos ni líneas.</translation>
    </message>
    <message>
      <source>The file holds only regions. It needs countries, with males and females separately.</source>
      <translation>El archivo solo contiene regiones. Se necesitan países, con hombres y mujeres por separado.</translation>
    </message>
    <message>
      <source>The file holds other variants ({names}), but no estimates or medium variant. To use one of them, keep its rows alone and empty the variant column.</source>
      <translation>El archivo contiene otras variantes ({names}), pero no las estimaciones ni la variante media. Para usar una de ellas, deje solo sus filas y vacíe la columna de la variante.</translation>
    </message>
    <message>
      <source>The file holds several countries: {names}. Which one?</source>
      <translation>El archivo contiene varios países: {names}. ¿Cuál desea?</translation>
    </message>
    <message>
      <source>The file holds several scenarios: {names}. Which one?</source>
      <translation>El archivo contiene varios escenarios: {names}. ¿Cuál desea?</translation>
    </message>
    <message>
      <source>The file holds several tables, and this one was read: {table}. Others: {others}.</source>
      <translation>El archivo contiene varios cuadros y se leyó este: {table}. Otros: {others}.</translation>
    </message>
    <message>
      <source>The file holds several years: {years}. Which one?</source>
      <translation>El archivo contiene varios años: {years}. ¿Cuál desea?</translation>
    </message>
    <message>
      <source>The file is damaged or cut short, or it is not in the format that its name says. Copy or download it again.</source>
      <translation>El archivo está dañado o incompleto, o no tiene el formato que indica su nombre. Cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>The file is damaged or cut short. Download it again.</source>
      <translation>El archivo está dañado o incompleto. Descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>The file is damaged or incomplete. Get a new copy, or save it again as GeoJSON or as a shapefile.</source>
      <translation>El archivo está dañado o incompleto. Obtenga una copia nueva, o vuelva a guardarlo como GeoJSON o shapefile.</translation>
    </message>
    <message>
      <source>The file is damaged, cut short or not a workbook. Download it again, or open it in Excel and save it as .xlsx.</source>
      <translation>El archivo está dañado o incompleto, o no es un libro. Descárguelo de nuevo, o ábralo en Excel y guárdelo como .xlsx.</translation>
    </message>
    <message>
      <source>The file is damaged, incomplete or locked by a password. Get a new copy.</source>
      <translation>El archivo está dañado, incompleto o protegido con contraseña. Obtenga una copia nueva.</translation>
    </message>
    <message>
      <source>The file is empty. Choose another one.</source>
      <translation>El archivo está vacío. Elija otro.</translation>
    </message>
    <message>
      <source>The file is larger than {most:,.0f} GB. Save only the variables that you need in a new file.</source>
      <translation>El archivo supera los {most:,.0f} GB. Guarde en un archivo nuevo solo las variables que necesita.</translation>
    </message>
    <message>
      <source>The file is larger than {most:,.0f} MB. Ask for a simplified version, or simplify it in a mapping program such as QGIS.</source>
      <translation>El archivo supera los {most:,.0f} MB. Pida una versión simplificada, o simplifíquelo en un programa de cartografía como QGIS.</translation>
    </message>
    <message>
      <source>The file names no country. Add a column "iso3", or choose the country.</source>
      <translation>El archivo no indica ningún país. Agregue una columna "iso3" o elija el país.</translation>
    </message>
    <message>
      <source>The file names {name}, but the table was read as {given}.</source>
      <translation>El archivo menciona {name}, pero el cuadro se leyó como {given}.</translation>
    </message>
    <message>
      <source>The file prints nothing to check against: it has no totals of the figures that were read.</source>
      <translation>El archivo no permite cotejar la lectura: no trae totales de las cifras leídas.</translation>
    </message>
    <message>
      <source>The file says "{name}", but the table was read as the whole country. If that is right, tick Whole country in the import preview, or give --select "whole country". If not, name the area or the group in the preview.</source>
      <translation>El archivo dice “{name}”, pero el cuadro se leyó como de todo el país. Si es correcto, marque “Todo el país” en la vista previa o indique --select "whole country". Si no, indique el área o el grupo en la vista previa.</translation>
    </message>
    <message>
      <source>The file seems to give latitude before longitude, so the two were exchanged. Check that the map looks right.</source>
      <translation>El archivo parece dar la latitud antes que la longitud, por lo que se intercambiaron. Verifique que el mapa se vea bien.</translation>
    </message>
    <message>
      <source>The file sets nothing. Give at least a base, as in: base = "get".</source>
      <translation>El archivo no define nada. Indique al menos una base, por ejemplo: base = "get".</translation>
    </message>
    <message>
      <source>The file was read with the choices last made for it in the import preview.</source>
      <translation>El archivo se leyó con las últimas opciones elegidas para él en la vista previa.</translation>
    </message>
    <message>
      <source>The file's layout has changed, so the roles set for its rows and columns no longer apply. Check it in the import preview.</source>
      <translation>La disposición del archivo cambió, por lo que ya no se aplican las funciones asignadas a sus filas y columnas. Revíselo en la vista previa.</translation>
    </message>
    <message>
      <source>The file's {count:,.0f} smaller areas add up to {share:.1%} of this table, so they were not used to check it.</source>
      <translation>Las {count:,.0f} áreas menores del archivo suman el {share:.1%} de este cuadro, por lo que no se usaron para cotejarlo.</translation>
    </message>
    <message>
      <source>The files hold no observation as asked.</source>
      <translation>Los archivos no contienen ninguna observación como la solicitada.</translation>
    </message>
    <message>
      <source>The files hold several countries: {names}. Name one with --country.</source>
      <translation>Los archivos contienen varios países: {names}. Indique uno con --country.</translation>
    </message>
    <message>
      <source>The first and last years must lie between {first} and {last}, in that order.</source>
      <translation>El primer y el último año deben estar entre {first} y {last}, en ese orden.</translation>
    </message>
    <message>
      <source>The first later year in which the target can be met is {year}.</source>
      <translation>El primer año posterior en que se puede cumplir la meta es {year}.</translation>
    </message>
    <message>
      <source>The first line must give the names of the variables, with commas, semicolons or tabs between them.</source>
      <translation>La primera línea debe dar los nombres de las variables, separados por coma, punto y coma o tabulación.</translation>
    </message>
    <message>
      <source>The first observation is from {year}. Much earlier years are based on its older cohorts alone.</source>
      <translation>La primera observación es de {year}. Los años muy anteriores se basan solo en sus cohortes de más edad.</translation>
    </message>
    <message>
      <source>The first {shown} of {count} areas. The workbook has all.</source>
      <translation>Las primeras {shown} de {count} áreas. El libro las incluye todas.</translation>
    </message>
    <message>
      <source>The fit has no misses to measure errors by, so there are no tests. Add another table.</source>
      <translation>El ajuste no deja residuos con que medir los errores, por lo que no hay pruebas. Agregue otro cuadro.</translation>
    </message>
    <message>
      <source>The folder for temporary files, {folder}, is full or cannot be used ({reason}). Free some space on its drive, or save the results as CSV.</source>
      <translation>La carpeta de archivos temporales, {folder}, está llena o no se puede usar ({reason}). Libere espacio en su unidad, o guarde los resultados como CSV.</translation>
    </message>
    <message>
      <source>The four tables are on the clipboard. Paste them into Excel.</source>
      <translation>Los cuatro cuadros están en el portapapeles. Péguelos en Excel.</translation>
    </message>
    <message>
      <source>The further campaign that would meet the target</source>
      <translation>La campaña adicional que permitiría cumplir la meta</translation>
    </message>
    <message>
      <source>The gain between the table's two youngest cohorts at each level goes on.</source>
      <translation>En cada nivel continúa el avance entre las dos cohortes más jóvenes del cuadro.</translation>
    </message>
    <message>
      <source>The gap is not a multiple of five years, so later rates are graduated.</source>
      <translation>El intervalo no es múltiplo de cinco años, por lo que las tasas posteriores se gradúan.</translation>
    </message>
    <message>
      <source>The given areas do not cover everybody. The rest is shown as: {names}.</source>
      <translation>Las áreas dadas no abarcan a toda la población. El resto se muestra como: {names}.</translation>
    </message>
    <message>
      <source>The global trend, but at least 99% primary by 2015, 50% secondary by 2030, and 90% secondary and 60% tertiary by 2050.</source>
      <translation>La tendencia mundial, pero con al menos 99% de primaria en 2015, 50% de secundaria en 2030, y 90% de secundaria y 60% de terciaria en 2050.</translation>
    </message>
    <message>
      <source>The goal halves the number, not the rate.</source>
      <translation>La meta reduce a la mitad el número, no la tasa.</translation>
    </message>
    <message>
      <source>The goal halves the rate, not the number.</source>
      <translation>La meta reduce a la mitad la tasa, no el número.</translation>
    </message>
    <message>
      <source>The grid of education by fertility</source>
      <translation>Matriz de educación por fecundidad</translation>
    </message>
    <message>
      <source>The grid shows the rates in use. Cells that you have set are shaded.</source>
      <translation>La cuadrícula muestra las tasas vigentes. Las celdas que usted fijó están sombreadas.</translation>
    </message>
    <message>
      <source>The group {ages} stands for {other}.</source>
      <translation>El grupo {ages} representa a {other}.</translation>
    </message>
    <message>
      <source>The header lacks these columns: {names}. Add them.</source>
      <translation>Faltan estas columnas en el encabezado: {names}. Agréguelas.</translation>
    </message>
    <message>
      <source>The imputed rate must be a percentage, such as 99.</source>
      <translation>La tasa imputada debe ser un porcentaje, como 99.</translation>
    </message>
    <message>
      <source>The intake to "{level}" needs an enrolment ratio, or else the shares still in school at 5-9, 10-14, 15-19 and 20-24, none above the one before.</source>
      <translation>El ingreso a “{level}” requiere una tasa de matrícula, o bien las proporciones que aún estudian a los 5-9, 10-14, 15-19 y 20-24 años, ninguna mayor que la anterior.</translation>
    </message>
    <message>
      <source>The intervals take the population as given.</source>
      <translation>Los intervalos toman la población como dada.</translation>
    </message>
    <message>
      <source>The jump-off year is fitted to the observations, and cannot be set.</source>
      <translation>El año base se ajusta a las observaciones y no se puede modificar.</translation>
    </message>
    <message>
      <source>The jump-off year is observed, and cannot be set.</source>
      <translation>El año base es observado y no se puede modificar.</translation>
    </message>
    <message>
      <source>The labels of this PC-Axis file call for {expected:,.0f} figures, but it has {found:,.0f}. Download it again.</source>
      <translation>Los rótulos de este archivo PC-Axis requieren {expected:,.0f} cifras, pero tiene {found:,.0f}. Descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>The language changes at the next start.</source>
      <translation>El idioma cambiará en el próximo inicio.</translation>
    </message>
    <message>
      <source>The largest number in one area is {count} ({area}).</source>
      <translation>El área con más personas analfabetas es {area}, con {count}.</translation>
    </message>
    <message>
      <source>The largest revisions</source>
      <translation>Las mayores revisiones</translation>
    </message>
    <message>
      <source>The largest revisions, and the years removed and added</source>
      <translation>Las mayores revisiones y los años quitados y agregados</translation>
    </message>
    <message>
      <source>The last age group was taken as {age} and over, and spread up to 100+ by the built-in age pattern.</source>
      <translation>El último grupo de edad se tomó como {age} años y más, y se distribuyó hasta 100+ con el patrón por edad incorporado.</translation>
    </message>
    <message>
      <source>The last observed rate stands in the row of {ages}, and was read as that group's. It may be the rate of all ages from {age}: check it in the original census or survey.</source>
      <translation>La última tasa observada figura en la fila de {ages} y se leyó como la de ese grupo. Puede ser la tasa de todas las edades a partir de los {age} años: verifíquelo en el censo o la encuesta original.</translation>
    </message>
    <message>
      <source>The last observed rate was read as that of {ages}, since the printed rate of 15+ then agrees with the groups.</source>
      <translation>La última tasa observada se leyó como la de {ages}, pues así la tasa de 15+ del archivo concuerda con los grupos.</translation>
    </message>
    <message>
      <source>The last year must be between {first} and {last}, not {year}.</source>
      <translation>El último año debe estar entre {first} y {last}; se indicó {year}.</translation>
    </message>
    <message>
      <source>The last year must be {year} or earlier.</source>
      <translation>El último año debe ser {year} o anterior.</translation>
    </message>
    <message>
      <source>The last year must be {year} or later.</source>
      <translation>El último año debe ser {year} o posterior.</translation>
    </message>
    <message>
      <source>The latest observation by age was read, that of {year}. The file also has: {years}.</source>
      <translation>Se leyó la última observación por edad, la de {year}. El archivo también tiene: {years}.</translation>
    </message>
    <message>
      <source>The latest published rate is {published:.1%} ({sex}, {ages}, {year}). The pooled series gives {series:.1%}, a difference of {points:+z.1f} points.{caveat}</source>
      <translation>La última tasa publicada es {published:.1%} ({sex}, {ages}, {year}). La serie combinada da {series:.1%}, una diferencia de {points:+z.1f} puntos.{caveat}</translation>
    </message>
    <message>
      <source>The latest usable observation is from {year}.</source>
      <translation>La última observación utilizable es de {year}.</translation>
    </message>
    <message>
      <source>The learners at ages {ages} include people who were never observed. Their share of the learners is a guess, so choose younger ages.</source>
      <translation>Entre las personas por alfabetizar de las edades {ages} hay algunas que nunca se observaron. Su proporción es una conjetura, así que elija edades más jóvenes.</translation>
    </message>
    <message>
      <source>The levels of {sex}, ages {ages}, add up to {total:,.1f}. Percentages must add up to 100 for each sex and age. Or give numbers of persons.</source>
      <translation>Los niveles de {sex}, edades {ages}, suman {total:,.1f}. Los porcentajes deben sumar 100 en cada sexo y edad. También puede indicar números de personas.</translation>
    </message>
    <message>
      <source>The levels' names do not tell their order. It was taken to be, from the lowest: {levels}.</source>
      <translation>Los nombres de los niveles no indican su orden. Se supuso este, de menor a mayor: {levels}.</translation>
    </message>
    <message>
      <source>The levels' rates are scaled to give the UN's births, so only their proportions count. To set them directly, choose "{mode}" under Rules.</source>
      <translation>Las tasas de los niveles se ajustan para dar los nacimientos de la ONU, así que solo cuentan sus proporciones. Para fijarlas directamente, elija “{mode}” en Reglas.</translation>
    </message>
    <message>
      <source>The library and the listed files have other observations of {place} than these results use. {changes}</source>
      <translation>La biblioteca y los archivos de la lista tienen observaciones de {place} distintas de las que usan estos resultados. {changes}</translation>
    </message>
    <message>
      <source>The library entry "{name}" is damaged or missing. Import its file again, or remove the entry.</source>
      <translation>La entrada “{name}” de la biblioteca falta o está dañada. Importe de nuevo su archivo o quite la entrada.</translation>
    </message>
    <message>
      <source>The library has another version of this table, from {file}.</source>
      <translation>La biblioteca tiene otra versión de este cuadro, de {file}.</translation>
    </message>
    <message>
      <source>The library has no observation of literacy. Give files, or download SDG.zip from {page} and import it with "galp data import SDG.zip".</source>
      <translation>La biblioteca no tiene observaciones de alfabetización. Indique archivos, o descargue SDG.zip de {page} e impórtelo con "galp data import SDG.zip".</translation>
    </message>
    <message>
      <source>The library has no observation of {place}. Download SDG.zip from {page}, and import it with "galp data import SDG.zip".</source>
      <translation>La biblioteca no tiene observaciones de {place}. Descargue SDG.zip de {page} e impórtelo con "galp data import SDG.zip".</translation>
    </message>
    <message>
      <source>The library has no single entry called "{name}". It has: {known}.</source>
      <translation>La biblioteca no tiene una única entrada llamada “{name}”. Contiene: {known}.</translation>
    </message>
    <message>
      <source>The library has no such area. It has: {names}.</source>
      <translation>La biblioteca no tiene esa área. Contiene: {names}.</translation>
    </message>
    <message>
      <source>The library has no such observations. Give files as INPUT, or add them with: galp data import FILE</source>
      <translation>La biblioteca no tiene esas observaciones. Indique archivos como INPUT, o agréguelos con: galp data import ARCHIVO</translation>
    </message>
    <message>
      <source>The library has no such table by level of education for {country}. Import one with "galp data import FILE".</source>
      <translation>La biblioteca no tiene ese cuadro por nivel educativo de {country}. Importe uno con "galp data import ARCHIVO".</translation>
    </message>
    <message>
      <source>The library has no tables of areas. Open their files, or tabulate a survey by region and keep all its areas.</source>
      <translation>La biblioteca no tiene cuadros de áreas. Abra sus archivos, o tabule una encuesta por región y guarde todas sus áreas.</translation>
    </message>
    <message>
      <source>The library has only some age groups for {place}, so the pooled base fills in the table.</source>
      <translation>La biblioteca solo tiene algunos grupos de edad de {place}, por lo que la base combinada completa el cuadro.</translation>
    </message>
    <message>
      <source>The library has tables of {place} for {years}.</source>
      <translation>La biblioteca tiene cuadros de {place} para {years}.</translation>
    </message>
    <message>
      <source>The library is empty. UIS's SDG.zip is at {page}</source>
      <translation>La biblioteca está vacía. El SDG.zip del UIS está en {page}</translation>
    </message>
    <message>
      <source>The library keeps one year of a download. This picks any country and year.</source>
      <translation>La biblioteca guarda un solo año de cada descarga. Aquí puede elegir cualquier país y año.</translation>
    </message>
    <message>
      <source>The listed table of {year} is not among the observations. {reason}</source>
      <translation>El cuadro de {year} de la lista no figura entre las observaciones. {reason}</translation>
    </message>
    <message>
      <source>The listed tables and the library</source>
      <translation>Los cuadros de la lista y la biblioteca</translation>
    </message>
    <message>
      <source>The lowest adult literacy rates in {year}</source>
      <translation>Menores tasas de alfabetización de adultos en {year}</translation>
    </message>
    <message>
      <source>The lowest and the highest area, ages {ages}</source>
      <translation>Áreas con la menor y la mayor tasa, {ages} años</translation>
    </message>
    <message>
      <source>The lowest level is "{name}". If the table leaves out the people who never went to school, add them as a level.</source>
      <translation>El nivel más bajo es “{name}”. Si el cuadro omite a quienes nunca asistieron a la escuela, agréguelos como un nivel.</translation>
    </message>
    <message>
      <source>The map could not be drawn on this computer ({reason}). Its figures are below.</source>
      <translation>No se pudo dibujar el mapa en este equipo ({reason}). Sus cifras figuran abajo.</translation>
    </message>
    <message>
      <source>The map of the world shows whole countries, and here are none.</source>
      <translation>El mapa del mundo muestra países enteros, y aquí no hay ninguno.</translation>
    </message>
    <message>
      <source>The milestones are far above the trend: by {year}, no men or no women aged 30-34 stop at "{level}", since all who reach it must go on.</source>
      <translation>Los hitos superan con mucho la tendencia: en {year}, ningún hombre o ninguna mujer de 30-34 años se queda en “{level}”, pues todos los que lo alcanzan deben continuar.</translation>
    </message>
    <message>
      <source>The most illiterate adults in {year}</source>
      <translation>Mayor número de adultos analfabetos en {year}</translation>
    </message>
    <message>
      <source>The name "{name}" does not tell where this level stands. What is the order of the levels, from the lowest?</source>
      <translation>El nombre “{name}” no indica la posición de este nivel. ¿Cuál es el orden de los niveles, de menor a mayor?</translation>
    </message>
    <message>
      <source>The names of the areas in {name} are in a .dbf file with the same name, which is missing. Keep all the files of a shapefile together.</source>
      <translation>Los nombres de las áreas de {name} están en un archivo .dbf del mismo nombre, que falta. Mantenga juntos todos los archivos de un shapefile.</translation>
    </message>
    <message>
      <source>The nation's fertility did not fall in the ten years before the base, so no level's falls here, and the rapid and slow declines are the same. Enter each level's own change.</source>
      <translation>La fecundidad del país no bajó en los diez años previos al año base, por lo que aquí no baja en ningún nivel, y los descensos rápido y lento coinciden. Ingrese el cambio de cada nivel.</translation>
    </message>
    <message>
      <source>The national target, and half a child less after the first period.</source>
      <translation>La meta nacional, con medio hijo menos tras el primer período.</translation>
    </message>
    <message>
      <source>The national target, and half a child more after the first period.</source>
      <translation>La meta nacional, con medio hijo más tras el primer período.</translation>
    </message>
    <message>
      <source>The national trend runs too far: by {year}, no men or no women aged 30-34 stop at "{level}". It is meant for about 30 years.</source>
      <translation>La tendencia nacional llega demasiado lejos: en {year}, ningún hombre o ninguna mujer de 30-34 años se queda en “{level}”. Está pensada para unos 30 años.</translation>
    </message>
    <message>
      <source>The new scenario "{name}" has the base {base}, your entry rates, and these as its only adult transitions. Step 3 shows them.</source>
      <translation>El nuevo escenario “{name}” tiene la base {base}, sus tasas de entrada y estas como únicas transiciones de adultos. Puede verlas en el paso 3.</translation>
    </message>
    <message>
      <source>The number of adults to teach is unknown: some were never observed.</source>
      <translation>Se desconoce el número de adultos por alfabetizar: algunos nunca se observaron.</translation>
    </message>
    <message>
      <source>The number of people is unknown: some of them were never observed.</source>
      <translation>Se desconoce el número de personas: algunas nunca se observaron.</translation>
    </message>
    <message>
      <source>The number of people to teach up to {year} is {count}; without this effort, the rate would be {rate}.</source>
      <translation>El número de personas por alfabetizar hasta {year} es de {count}; sin este esfuerzo, la tasa sería de {rate}.</translation>
    </message>
    <message>
      <source>The number of persons is missing. Fill it in, with 0 for nobody.</source>
      <translation>Falta el número de personas. Complételo, con 0 si no hay nadie.</translation>
    </message>
    <message>
      <source>The number who are illiterate falls from {before} to {after}.</source>
      <translation>El número de personas analfabetas disminuye de {before} a {after}.</translation>
    </message>
    <message>
      <source>The number who are illiterate is about {after} in both years.</source>
      <translation>El número de personas analfabetas es de aproximadamente {after} en ambos años.</translation>
    </message>
    <message>
      <source>The number who are illiterate is about {after}.</source>
      <translation>El número de personas analfabetas es de aproximadamente {after}.</translation>
    </message>
    <message>
      <source>The number who are illiterate is about {count}. Countries with data hold {share} of the adults, and the rates of the others are imputed.</source>
      <translation>El número de personas analfabetas es de aproximadamente {count}. Los países con datos reúnen {share} de los adultos, y las tasas de los demás son imputadas.</translation>
    </message>
    <message>
      <source>The number who are illiterate is about {count}. This counts only the countries with data, which hold {share} of the adults.</source>
      <translation>El número de personas analfabetas es de aproximadamente {count}. Solo incluye los países con datos, que reúnen {share} de los adultos.</translation>
    </message>
    <message>
      <source>The number who are illiterate rises from {before} to {after}.</source>
      <translation>El número de personas analfabetas aumenta de {before} a {after}.</translation>
    </message>
    <message>
      <source>The observation of {year} ({file}) is left out. Reason: {reason}</source>
      <translation>Se excluye la observación de {year} ({file}). Motivo: {reason}</translation>
    </message>
    <message>
      <source>The odds of being literate at age 15 rise by {entry:.1%} a year, the pace common to all countries, and each cohort's odds rise by {learning:.1%} a year at ages {ages}.</source>
      <translation>La razón entre alfabetos y analfabetos a los 15 años sube un {entry:.1%} anual, ritmo común a todos los países, y la de cada cohorte sube un {learning:.1%} anual en las edades {ages}.</translation>
    </message>
    <message>
      <source>The odds of living in a town changed by over {most:.0%} a year in these areas, perhaps because places were reclassified. Their drift is limited to that pace: {names}.</source>
      <translation>La razón entre población urbana y rural cambió más de {most:.0%} anual en estas áreas, quizá por una reclasificación de localidades. Su evolución se limita a ese ritmo: {names}.</translation>
    </message>
    <message>
      <source>The old are far more literate than the young, which is rare. Check in the import preview that the literate and the illiterate were not taken for each other.</source>
      <translation>Los mayores están mucho más alfabetizados que los jóvenes, lo que es poco común. Verifique en la vista previa que no se hayan confundido alfabetos y analfabetos.</translation>
    </message>
    <message>
      <source>The only scenario cannot be deleted.</source>
      <translation>No se puede eliminar el único escenario.</translation>
    </message>
    <message>
      <source>The open age group is {ages}, but it must start at 50 or above. Give finer groups.</source>
      <translation>El grupo de edad abierto es {ages}, pero debe comenzar a los 50 años o más. Indique grupos más detallados.</translation>
    </message>
    <message>
      <source>The open group {ages} hides most of the pattern by age.</source>
      <translation>El grupo abierto {ages} oculta la mayor parte del patrón por edad.</translation>
    </message>
    <message>
      <source>The open table uses: {source}</source>
      <translation>El cuadro abierto usa: {source}</translation>
    </message>
    <message>
      <source>The open tables now use these data. Undo takes that back.</source>
      <translation>Los cuadros abiertos ya usan estos datos. Puede revertirlo con Deshacer.</translation>
    </message>
    <message>
      <source>The other figures of this brief do not include this effort.</source>
      <translation>Las demás cifras de este informe no incluyen este esfuerzo.</translation>
    </message>
    <message>
      <source>The other observations contradict that of {year}. It gives {observed:.1%} ({sex}, {ages}), where they would give {expected:.1%}. Was literacy measured in the same way?</source>
      <translation>Las demás observaciones contradicen la de {year}. Esta da {observed:.1%} ({sex}, {ages}), y aquellas darían {expected:.1%}. ¿Se midió la alfabetización de la misma manera?</translation>
    </message>
    <message>
      <source>The pages of the preview, to share.</source>
      <translation>Las páginas de la vista previa, para compartir.</translation>
    </message>
    <message>
      <source>The picture is on the clipboard.</source>
      <translation>La imagen está en el portapapeles.</translation>
    </message>
    <message>
      <source>The places under "With data" on the left: the listed tables and the library.</source>
      <translation>Los lugares que figuran a la izquierda en “Con datos”: los cuadros de la lista y la biblioteca.</translation>
    </message>
    <message>
      <source>The pooled base (not part of GALP) did best in two of three tests on hidden years. It uses the year {year} alone.</source>
      <translation>La base combinada (ajena a GALP) fue la mejor en dos de tres pruebas con años ocultos. Usa solo el año {year}.</translation>
    </message>
    <message>
      <source>The pooled base (not part of GALP) did best in two of three tests on hidden years. It uses {count} observations, from {first} to {last}.</source>
      <translation>La base combinada (ajena a GALP) fue la mejor en dos de tres pruebas con años ocultos. Usa {count} observaciones, de {first} a {last}.</translation>
    </message>
    <message>
      <source>The pooled base does not use this graduation. See the page Evidence.</source>
      <translation>La base combinada no usa esta graduación. Vea la página Evidencia.</translation>
    </message>
    <message>
      <source>The pooled base is fitted to the country's observations. Each area keeps its distance from the country in the jump-off year, and its entering cohorts progress at a common pace.</source>
      <translation>La base combinada se ajusta a las observaciones del país. Cada área mantiene su distancia respecto del país en el año base, y sus nuevas cohortes avanzan a un ritmo común.</translation>
    </message>
    <message>
      <source>The pooled base is not part of GALP. It does not start from one table: it fits a level for each cohort and a change for each year to all the observations in use. Its rates may therefore differ from the observed ones, also in the jump-off year. A scenario's rules come on top of the fit, after the jump-off year. Counts are the rates times the population.</source>
      <translation>La base combinada no forma parte de GALP. No parte de un solo cuadro: ajusta un nivel por cohorte y un cambio por año a todas las observaciones en uso. Por eso sus tasas pueden diferir de las observadas, incluso en el año base. Las reglas de un escenario se suman al ajuste, después del año base. Las cifras absolutas son el producto de las tasas por la población.</translation>
    </message>
    <message>
      <source>The pooled base is not part of GALP. It is fitted to the observations of {years}.</source>
      <translation>La base combinada no forma parte de GALP. Se ajusta a las observaciones de {years}.</translation>
    </message>
    <message>
      <source>The pooled base needs one observation at least. Take one back in.</source>
      <translation>La base combinada requiere al menos una observación. Vuelva a incluir una.</translation>
    </message>
    <message>
      <source>The pooled base's drift: {sex}</source>
      <translation>Deriva de la base combinada: {sex}</translation>
    </message>
    <message>
      <source>The pooled base's fit is given as values: its rates in the jump-off year, its rates at age 15, its yearly drift, and the results before the jump-off. From there on, the scenario's rules, the cohorts and the sheet Results are formulas.</source>
      <translation>El ajuste de la base combinada se da como valores: sus tasas del año base, sus tasas a los 15 años, su deriva anual y los resultados anteriores al año base. A partir de ahí, las reglas del escenario, las cohortes y la hoja Results son fórmulas.</translation>
    </message>
    <message>
      <source>The pooled base's rates</source>
      <translation>Tasas de la base combinada</translation>
    </message>
    <message>
      <source>The pooled base's rates by age, {year} (%)</source>
      <translation>Tasas de la base combinada por edad, {year} (%)</translation>
    </message>
    <message>
      <source>The population ({source}) covers {first} to {last}, but the jump-off year is {year}. Check the year, or use a population that includes it.</source>
      <translation>La población ({source}) abarca de {first} a {last}, pero el año base es {year}. Revise el año o use una población que lo incluya.</translation>
    </message>
    <message>
      <source>The population ({source}) covers {first} to {last}, but the projection needs {start} to {end}. Shorten the projection, or add the missing years.</source>
      <translation>La población ({source}) abarca de {first} a {last}, pero la proyección requiere de {start} a {end}. Acorte la proyección o agregue los años que faltan.</translation>
    </message>
    <message>
      <source>The population allows a projection only to {year}.</source>
      <translation>La población solo permite proyectar hasta {year}.</translation>
    </message>
    <message>
      <source>The population by age and sex is the UN's. Only its education changes.</source>
      <translation>La población por edad y sexo es la de la ONU. Solo cambia su educación.</translation>
    </message>
    <message>
      <source>The population grows from {before} to {after}.</source>
      <translation>La población crece de {before} a {after}.</translation>
    </message>
    <message>
      <source>The population is about {after} in both years.</source>
      <translation>La población es de aproximadamente {after} en ambos años.</translation>
    </message>
    <message>
      <source>The population is divided by sex, five-year age group and highest level of education, and moved on five years at a time. Young people can rise to a higher level, and nobody falls to a lower one. Each level has its own fertility, mortality and migration.</source>
      <translation>La población se divide por sexo, grupo quinquenal de edad y nivel educativo más alto alcanzado, y se proyecta de cinco en cinco años. Los jóvenes pueden subir de nivel, y nadie baja. Cada nivel tiene su propia fecundidad, mortalidad y migración.</translation>
    </message>
    <message>
      <source>The population is given for {given}. That of {wanted} is the mean of the two years around it.</source>
      <translation>La población está dada al {given}. La del {wanted} es el promedio de los dos años contiguos.</translation>
    </message>
    <message>
      <source>The population is the UN's, and only its education changes</source>
      <translation>La población es la de la ONU y solo cambia su educación</translation>
    </message>
    <message>
      <source>The population is {after}.</source>
      <translation>La población total es de {after}.</translation>
    </message>
    <message>
      <source>The population shrinks from {before} to {after}.</source>
      <translation>La población disminuye de {before} a {after}.</translation>
    </message>
    <message>
      <source>The printed rate is {printed:g}, but those of its areas lie between {low:g} and {high:g}.</source>
      <translation>La tasa del archivo es {printed:g}, pero las de sus áreas están entre {low:g} y {high:g}.</translation>
    </message>
    <message>
      <source>The printed rate means that {printed:.1%} are literate, but the figures that were read give {found:.1%}.</source>
      <translation>La tasa del archivo implica un {printed:.1%} de alfabetos, pero las cifras leídas dan {found:.1%}.</translation>
    </message>
    <message>
      <source>The project holds their figures. To change how they are used, open the files again. Your scenarios, target and boundaries are then kept.</source>
      <translation>El proyecto contiene sus cifras. Para cambiar cómo se usan, abra de nuevo los archivos. Se conservarán sus escenarios, su meta y sus límites.</translation>
    </message>
    <message>
      <source>The projection has no results for {year}.</source>
      <translation>La proyección no tiene resultados para {year}.</translation>
    </message>
    <message>
      <source>The projection moves in steps of five years from {first}, and ends in {last}.</source>
      <translation>La proyección avanza por quinquenios desde {first} y termina en {last}.</translation>
    </message>
    <message>
      <source>The projection moves in steps of five years. The figures for {year} are interpolated along a straight line between {before} and {after}.</source>
      <translation>La proyección avanza por quinquenios. Las cifras de {year} se interpolan linealmente entre {before} y {after}.</translation>
    </message>
    <message>
      <source>The projection starts from the table's own counts.</source>
      <translation>La proyección parte de las cifras del propio cuadro.</translation>
    </message>
    <message>
      <source>The publishers of the data do not endorse the results of this report.</source>
      <translation>Las entidades que publican los datos no avalan los resultados de este informe.</translation>
    </message>
    <message>
      <source>The rate at age 15 follows the trend of the 16 youngest cohorts.</source>
      <translation>La tasa a los 15 años sigue la tendencia de las 16 cohortes más jóvenes.</translation>
    </message>
    <message>
      <source>The rate at ages {ages} is not between 0 and 100%.</source>
      <translation>La tasa de las edades {ages} no está entre 0 y 100%.</translation>
    </message>
    <message>
      <source>The rates are marked as UIS estimates, though not as GALP's. Check the source.</source>
      <translation>Las tasas figuran como estimaciones del UIS, aunque no de GALP. Revise la fuente.</translation>
    </message>
    <message>
      <source>The rates of the table's age groups are spread over single ages along a smooth curve, on which each group has its observed rate.</source>
      <translation>Las tasas de los grupos de edad del cuadro se distribuyen en edades simples según una curva suave, en la que cada grupo conserva su tasa observada.</translation>
    </message>
    <message>
      <source>The rates of the table's age groups are spread over single ages along straight lines, then adjusted so that each group has its observed rate again.</source>
      <translation>Las tasas de los grupos de edad del cuadro se interpolan linealmente a edades simples y luego se ajustan para que cada grupo recupere su tasa observada.</translation>
    </message>
    <message>
      <source>The rates of {year} come from two downloads: {newer}, and {older} for those that it lacks.</source>
      <translation>Las tasas de {year} provienen de dos descargas: {newer}, y {older} para las que le faltan.</translation>
    </message>
    <message>
      <source>The rates were read as per person, and multiplied by 1,000.</source>
      <translation>Las tasas se leyeron por persona y se multiplicaron por mil.</translation>
    </message>
    <message>
      <source>The rates were read as proportions, from 0 to 1.</source>
      <translation>Las tasas se leyeron como proporciones, de 0 a 1.</translation>
    </message>
    <message>
      <source>The reading agrees with the file's 1 printed total.</source>
      <translation>La lectura concuerda con el único total que trae el archivo.</translation>
    </message>
    <message>
      <source>The reading agrees with the file's {count:,.0f} printed totals.</source>
      <translation>La lectura concuerda con los {count:,.0f} totales que trae el archivo.</translation>
    </message>
    <message>
      <source>The reading disagrees at cell {cell}: {fault}</source>
      <translation>La lectura no concuerda en la celda {cell}: {fault}</translation>
    </message>
    <message>
      <source>The recipe that you last used for files with these variables is used again.</source>
      <translation>Se aplica de nuevo la última configuración que usted usó con archivos que tienen estas variables.</translation>
    </message>
    <message>
      <source>The records are</source>
      <translation>Los registros son de</translation>
    </message>
    <message>
      <source>The refined base and the intervals were fitted on UIS's series of September 2024 and on India's states. On those data, this is no independent test of them.</source>
      <translation>La base refinada y los intervalos se ajustaron con las series del UIS de septiembre de 2024 y con los estados de la India. Con esos datos, esta prueba no es independiente.</translation>
    </message>
    <message>
      <source>The refined base is not part of GALP. It includes learning at ages {ages}, and any adult gains or losses come on top of that.</source>
      <translation>La base refinada no forma parte de GALP. Incluye el aprendizaje en las edades {ages}, al que se suman las ganancias o pérdidas de adultos.</translation>
    </message>
    <message>
      <source>The remembered import choices are damaged or from a newer release. Make them again in the import preview.</source>
      <translation>Las opciones de importación guardadas están dañadas o son de una versión más reciente. Elíjalas de nuevo en la vista previa.</translation>
    </message>
    <message>
      <source>The remembered recipe in {file} is damaged, or from a newer release. New proposals are used.</source>
      <translation>La configuración guardada en {file} está dañada o es de una versión más reciente. Se usan propuestas nuevas.</translation>
    </message>
    <message>
      <source>The results do not fit into a workbook ({reason}). Save them as CSV.</source>
      <translation>Los resultados no caben en un libro ({reason}). Guárdelos como CSV.</translation>
    </message>
    <message>
      <source>The results have {count:,.0f} rows, more than an Excel sheet holds. Save them as CSV, or choose an earlier last year.</source>
      <translation>Los resultados tienen {count:,.0f} filas, más de las que admite una hoja de Excel. Guárdelos como CSV o acorte la proyección.</translation>
    </message>
    <message>
      <source>The results run from {first} to {last}, so the report year is {year} and not {wanted}.</source>
      <translation>Los resultados van de {first} a {last}, por lo que el año del informe es {year} y no {wanted}.</translation>
    </message>
    <message>
      <source>The roles of some rows or columns were set by the user.</source>
      <translation>El usuario asignó la función de algunas filas o columnas.</translation>
    </message>
    <message>
      <source>The rule for {first} to {last} changes nothing up to {year}, which is observed.</source>
      <translation>La regla de {first} a {last} no cambia nada hasta {year}, que es un año observado.</translation>
    </message>
    <message>
      <source>The run without levels starts with the same rates, but ignores the growing weight of the higher levels.</source>
      <translation>La proyección sin niveles parte de las mismas tasas, pero ignora el peso creciente de los niveles superiores.</translation>
    </message>
    <message>
      <source>The same number of people reach each level as now, whatever a cohort's size.</source>
      <translation>A cada nivel llega el mismo número de personas que hoy, sea cual sea el tamaño de la cohorte.</translation>
    </message>
    <message>
      <source>The same share of each cohort moves on to each level as now.</source>
      <translation>A cada nivel pasa la misma proporción de cada cohorte que hoy.</translation>
    </message>
    <message>
      <source>The same workbook, and the 24 scenarios of the grid.</source>
      <translation>El mismo libro, más los 24 escenarios de la matriz.</translation>
    </message>
    <message>
      <source>The sample is not filed under {country}. Its tables belong to a place of their own, "{place}".</source>
      <translation>El ejemplo no se asigna a {country}. Sus cuadros pertenecen a un lugar propio, “{place}”.</translation>
    </message>
    <message>
      <source>The sampling error is the largest standard error of any group, in points.</source>
      <translation>El error de muestreo es el mayor error estándar entre los grupos, en puntos.</translation>
    </message>
    <message>
      <source>The scenario "{name}" alone gives {value} in {year}, against a target of {level}.</source>
      <translation>Por sí solo, el escenario “{name}” da {value} en {year}, frente a una meta de {level}.</translation>
    </message>
    <message>
      <source>The scenario "{name}" does not use this series.</source>
      <translation>El escenario “{name}” no usa esta serie.</translation>
    </message>
    <message>
      <source>The scenario "{name}" has a rule for one sex ({sex}), which this table does not give separately. Make the rule one for both sexes, or use a table by sex.</source>
      <translation>El escenario “{name}” tiene una regla para un solo sexo ({sex}), que este cuadro no da por separado. Aplique la regla a ambos sexos o use un cuadro por sexo.</translation>
    </message>
    <message>
      <source>The scenario names the level "{name}", but the table has only these: {names}.</source>
      <translation>El escenario menciona el nivel “{name}”, pero el cuadro solo tiene estos: {names}.</translation>
    </message>
    <message>
      <source>The scenarios in {year}</source>
      <translation>Los escenarios en {year}</translation>
    </message>
    <message>
      <source>The series is the pooled base alone, without any scenario's rules.</source>
      <translation>La serie es solo la base combinada, sin las reglas de ningún escenario.</translation>
    </message>
    <message>
      <source>The sexes do not start at the same age. Check that no row is missing.</source>
      <translation>Los sexos no comienzan a la misma edad. Verifique que no falte ninguna fila.</translation>
    </message>
    <message>
      <source>The shares add up to less than 100%. The rest were taken as of unknown literacy.</source>
      <translation>Los porcentajes suman menos de 100%. El resto se tomó como de condición de alfabetismo desconocida.</translation>
    </message>
    <message>
      <source>The shares of ages {ages} add up to {found:.1f}%, not to 100%. Correct them.</source>
      <translation>Los porcentajes de las edades {ages} suman {found:.1f}%, y no 100%. Corríjalos.</translation>
    </message>
    <message>
      <source>The shares of these areas changed by over {most:.0%} a year between the censuses. Their boundaries may have changed, so they are given no drift of their own: {names}.</source>
      <translation>Las proporciones de estas áreas cambiaron más de {most:.0%} anual entre los censos. Sus límites pueden haber cambiado, por lo que no se les asigna una evolución propia: {names}.</translation>
    </message>
    <message>
      <source>The shares still in school are not used. Give a level an age of entry and no enrolment ratio to use them.</source>
      <translation>No se usan las proporciones que aún estudian. Para usarlas, asigne a un nivel una edad de ingreso sin tasa de matrícula.</translation>
    </message>
    <message>
      <source>The sheet Results has ages 15+ and 15-24, in every fifth year, the report year and the last. The workbook in full detail and the CSV file have every figure.</source>
      <translation>La hoja Results tiene las edades 15+ y 15-24, cada cinco años, en el año del informe y en el último. El libro con todo el detalle y el archivo CSV tienen todas las cifras.</translation>
    </message>
    <message>
      <source>The survey gives answers for these ages only. {ages}.</source>
      <translation>La encuesta solo tiene respuestas de estas edades. {ages}.</translation>
    </message>
    <message>
      <source>The table</source>
      <translation>Observado</translation>
    </message>
    <message>
      <source>The table as read</source>
      <translation>El cuadro tal como se leyó</translation>
    </message>
    <message>
      <source>The table counts {counted:,.0f} people aged 15+, but the population ({source}) has {expected:,.0f} in {year}, and the results are for those. {doubt}</source>
      <translation>El cuadro cuenta {counted:,.0f} personas de 15 años y más, pero la población ({source}) tiene {expected:,.0f} en {year}, y los resultados se refieren a estas. {doubt}</translation>
    </message>
    <message>
      <source>The table does not give males and females separately, and nor do the results.</source>
      <translation>El cuadro no está desagregado por sexo, y los resultados tampoco.</translation>
    </message>
    <message>
      <source>The table does not give males and females separately, so both have the same levels.</source>
      <translation>El cuadro no está desagregado por sexo, por lo que hombres y mujeres tienen los mismos niveles.</translation>
    </message>
    <message>
      <source>The table ends at {ages}, with no open age group. Add the older ages, such as {age}+.</source>
      <translation>El cuadro termina en {ages}, sin grupo de edad abierto. Agregue las edades mayores, como {age}+.</translation>
    </message>
    <message>
      <source>The table ends at {ages}. All older people were given the shares of that group, which most likely overstates their education.</source>
      <translation>El cuadro termina en {ages}. A todas las personas de más edad se les asignó la distribución de ese grupo, lo que muy probablemente sobrestima su educación.</translation>
    </message>
    <message>
      <source>The table ends with ages {ages}. Older people take that group's levels.</source>
      <translation>El cuadro termina en las edades {ages}. Las personas de más edad reciben los niveles de ese grupo.</translation>
    </message>
    <message>
      <source>The table ends with the group {ages}, the last that has cases of both sexes.</source>
      <translation>El cuadro termina en el grupo {ages}, el último con casos de ambos sexos.</translation>
    </message>
    <message>
      <source>The table gives no levels below age {age}.</source>
      <translation>El cuadro no da niveles para los menores de {age} años.</translation>
    </message>
    <message>
      <source>The table gives no levels below age {age}. Those children are counted in the lowest level.</source>
      <translation>El cuadro no da niveles para los menores de {age} años. Esos niños figuran en el más bajo.</translation>
    </message>
    <message>
      <source>The table gives one sex alone. Add the figures of the other.</source>
      <translation>El cuadro da un solo sexo. Agregue las cifras del otro.</translation>
    </message>
    <message>
      <source>The table gives one sex only, and so do the results.</source>
      <translation>El cuadro da un solo sexo, y los resultados también.</translation>
    </message>
    <message>
      <source>The table gives shares, which were applied to the country's population.</source>
      <translation>El cuadro da proporciones, que se aplicaron a la población del país.</translation>
    </message>
    <message>
      <source>The table has figures for one sex only: {sex}.</source>
      <translation>El cuadro tiene cifras de un solo sexo: {sex}.</translation>
    </message>
    <message>
      <source>The table has no age groups. Give the population by age.</source>
      <translation>El cuadro no tiene grupos de edad. Indique la población por edad.</translation>
    </message>
    <message>
      <source>The table has no count of the illiterate: it was taken as the rest of the total.</source>
      <translation>El cuadro no da el número de analfabetos: se obtuvo por diferencia con el total.</translation>
    </message>
    <message>
      <source>The table has no count of the literate: it was taken as the rest of the total.</source>
      <translation>El cuadro no da el número de alfabetos: se obtuvo por diferencia con el total.</translation>
    </message>
    <message>
      <source>The table has no figures. Fill them in; if they are formulas, open the file in Excel and save it.</source>
      <translation>El cuadro no tiene cifras. Complételas; si son fórmulas, abra el archivo en Excel y guárdelo.</translation>
    </message>
    <message>
      <source>The table has no males or no females aged {ages}. They take the levels of the group before.</source>
      <translation>El cuadro no tiene hombres o no tiene mujeres de {ages} años. Se les asignan los niveles del grupo anterior.</translation>
    </message>
    <message>
      <source>The table has no men or no women aged {ages}. Both are needed.</source>
      <translation>El cuadro no tiene hombres o no tiene mujeres de {ages} años. Se necesitan ambos.</translation>
    </message>
    <message>
      <source>The table has only the number of the illiterate, so it gives no rate. Add the total population of each age group, or use a table of rates.</source>
      <translation>El cuadro solo tiene el número de analfabetos, por lo que no da una tasa. Agregue la población total de cada grupo de edad, o use un cuadro de tasas.</translation>
    </message>
    <message>
      <source>The table holds {ratio:,.3g} times as many people as the UN counts at those ages. Check that it is for the whole country, and in persons.</source>
      <translation>El cuadro contiene {ratio:,.3g} veces la población que estima la ONU en esas edades. Verifique que sea de todo el país y que esté en personas.</translation>
    </message>
    <message>
      <source>The table is for {year}, but the population and rates allow a start only from {first} to {last}. Check the year, or choose another population.</source>
      <translation>El cuadro es de {year}, pero la población y las tasas solo permiten comenzar entre {first} y {last}. Revise el año o elija otra población.</translation>
    </message>
    <message>
      <source>The table is on the clipboard. Paste it into Excel.</source>
      <translation>El cuadro está en el portapapeles. Péguelo en Excel.</translation>
    </message>
    <message>
      <source>The table is the Wittgenstein Centre's estimate for {year}, and no census table.</source>
      <translation>El cuadro es la estimación del Wittgenstein Centre para {year}, no un cuadro censal.</translation>
    </message>
    <message>
      <source>The table must give levels of education from age 15 on.</source>
      <translation>El cuadro debe dar los niveles educativos a partir de los 15 años.</translation>
    </message>
    <message>
      <source>The table names "{name}" and counts only {percent:.1f}% of the adults of the country, so it was read as that area. If it is a sample, tick Whole country in the import preview, or give --select "whole country".</source>
      <translation>El cuadro menciona “{name}” y cuenta solo el {percent:.1f}% de los adultos del país, por lo que se leyó como esa área. Si es una muestra, marque “Todo el país” en la vista previa o indique --select "whole country".</translation>
    </message>
    <message>
      <source>The table needs figures for at least two age groups from age 15 on.</source>
      <translation>El cuadro necesita cifras de al menos dos grupos de edad a partir de los 15 años.</translation>
    </message>
    <message>
      <source>The table needs two levels of education or more. Add the others.</source>
      <translation>El cuadro necesita dos o más niveles educativos. Agregue los demás.</translation>
    </message>
    <message>
      <source>The table of {name} is for one sex alone ({sex}), so it cannot be added to the others. Leave it out, or give both sexes.</source>
      <translation>El cuadro de {name} es de un solo sexo ({sex}), por lo que no se puede sumar a los demás. Exclúyalo o incluya ambos sexos.</translation>
    </message>
    <message>
      <source>The table of {year} is still being read, and is not yet among the observations.</source>
      <translation>El cuadro de {year} aún se está leyendo y todavía no figura entre las observaciones.</translation>
    </message>
    <message>
      <source>The table of {year} lacks some ages, so it joins the evidence of the pooled base. The jump-off year is {start}.</source>
      <translation>Al cuadro de {year} le faltan algunas edades, por lo que se suma a la evidencia de la base combinada. El año base es {start}.</translation>
    </message>
    <message>
      <source>The table starts at age {age}. Add the ages from 15.</source>
      <translation>El cuadro comienza a los {age} años. Agregue las edades desde los 15.</translation>
    </message>
    <message>
      <source>The tables are close in time, so changes may be no more than their errors.</source>
      <translation>Los cuadros son cercanos en el tiempo, por lo que los cambios podrían no ser más que sus errores.</translation>
    </message>
    <message>
      <source>The tables are too far apart: the earlier adults are in the later open age group.</source>
      <translation>Los cuadros están demasiado distantes: los adultos del primero están en el grupo de edad abierto del segundo.</translation>
    </message>
    <message>
      <source>The tables differ in the sexes that they give. Those in common are shown.</source>
      <translation>Los cuadros no dan los mismos sexos. Se muestran los que tienen en común.</translation>
    </message>
    <message>
      <source>The tables do not reach all of the ages {ages}. Choose younger ages for the target.</source>
      <translation>Los cuadros no abarcan todas las edades {ages}. Elija edades más jóvenes para la meta.</translation>
    </message>
    <message>
      <source>The tables have different age groups, so all were summed into these: {groups}.</source>
      <translation>Los cuadros tienen grupos de edad distintos, por lo que todos se sumaron en estos: {groups}.</translation>
    </message>
    <message>
      <source>The tables have no sex in common.</source>
      <translation>Los cuadros no tienen ningún sexo en común.</translation>
    </message>
    <message>
      <source>The target asks for a literacy rate of {level} in {year}, and this scenario gives {value}.</source>
      <translation>La meta exige una tasa de alfabetización de {level} en {year}, y este escenario da {value}.</translation>
    </message>
    <message>
      <source>The target asks for the same rate for women and men in {year}. In this scenario they are {points} apart.</source>
      <translation>La meta exige la misma tasa para mujeres y hombres en {year}. En este escenario difieren en {points}.</translation>
    </message>
    <message>
      <source>The target does not apply to remainders.</source>
      <translation>La meta no se aplica a los restos.</translation>
    </message>
    <message>
      <source>The target is 1% or less. Rates are percentages: 95, not 0.95.</source>
      <translation>La meta es de 1% o menos. Las tasas son porcentajes de 0 a 100, no proporciones.</translation>
    </message>
    <message>
      <source>The target is left out. {reason}</source>
      <translation>Se omite la meta. {reason}</translation>
    </message>
    <message>
      <source>The target is out of reach even with the full effort, which is what the results show. Try other ages, more years or the other lever.</source>
      <translation>La meta es inalcanzable aun con el máximo esfuerzo, que es el que muestran los resultados. Pruebe con otras edades, más años o la otra medida.</translation>
    </message>
    <message>
      <source>The target year must be after the jump-off year, {first}, and no later than {last}. It is {year}.</source>
      <translation>El año de la meta debe ser posterior al año base, {first}, y no posterior a {last}. Es {year}.</translation>
    </message>
    <message>
      <source>The template's name must end in .xlsx.</source>
      <translation>El nombre de la plantilla debe terminar en .xlsx.</translation>
    </message>
    <message>
      <source>The text has no separators, and was cut into columns at its spaces.</source>
      <translation>El texto no tiene separadores y se dividió en columnas por los espacios.</translation>
    </message>
    <message>
      <source>The total exceeds the literate and the illiterate by {rest:,.0f}. Here and in like rows, the rest were taken as of unknown literacy.</source>
      <translation>El total supera en {rest:,.0f} la suma de alfabetos y analfabetos. Aquí y en las filas similares, el resto se tomó como de condición de alfabetismo desconocida.</translation>
    </message>
    <message>
      <source>The urban and the rural figures were added up.</source>
      <translation>Se sumaron las cifras urbanas y rurales.</translation>
    </message>
    <message>
      <source>The urban share for {year} is not used, because it is not after the jump-off year. The tables give {percent:.1f}% for {first}.</source>
      <translation>La proporción urbana de {year} no se usa, porque no es posterior al año base. Los cuadros dan {percent:.1f}% para {first}.</translation>
    </message>
    <message>
      <source>The urban share of the whole population moves in straight lines to {points}, and then stays. People move within their own area.</source>
      <translation>La proporción urbana de la población total cambia linealmente hasta {points}, y luego se mantiene. Las personas se trasladan dentro de su propia área.</translation>
    </message>
    <message>
      <source>The urban share of {year} could not be reached, and is {percent:.1f}%. People move only within areas that have both urban and rural people.</source>
      <translation>No se pudo alcanzar la proporción urbana de {year}, que queda en {percent:.1f}%. Las personas solo se trasladan dentro de áreas con población urbana y rural.</translation>
    </message>
    <message>
      <source>The urban share of {year} is given twice.</source>
      <translation>La proporción urbana de {year} se indicó dos veces.</translation>
    </message>
    <message>
      <source>The urban share of {year} must be above 0 and below 100%, not {percent:g}.</source>
      <translation>La proporción urbana de {year} debe ser mayor que 0 y menor que 100%; se indicó {percent:g}.</translation>
    </message>
    <message>
      <source>The variable {name} has millions of different values. Choose another.</source>
      <translation>La variable {name} tiene millones de valores distintos. Elija otra.</translation>
    </message>
    <message>
      <source>The variable {name} has no answer "{text}". Its answers are: {all}.</source>
      <translation>La variable {name} no tiene la respuesta “{text}”. Sus respuestas son: {all}.</translation>
    </message>
    <message>
      <source>The variable {name} has too many different values for "{role}". Choose another.</source>
      <translation>La variable {name} tiene demasiados valores distintos para “{role}”. Elija otra.</translation>
    </message>
    <message>
      <source>The variable {name} holds no weight above zero. Choose another.</source>
      <translation>La variable {name} no tiene ningún ponderador mayor que cero. Elija otra.</translation>
    </message>
    <message>
      <source>The variable {name} is empty in every record, and cannot be used.</source>
      <translation>La variable {name} está vacía en todos los registros y no se puede usar.</translation>
    </message>
    <message>
      <source>The variable {name} seems to be the {option}. For right standard errors, give --{option} {name}.</source>
      <translation>La variable {name} parece corresponder a la opción {option}. Para obtener errores estándar correctos, indique --{option} {name}.</translation>
    </message>
    <message>
      <source>The weighted counts are scaled so that the survey's adults match the population ({source}) in {year}. They are estimates, not a count, and assume that the survey covers the whole country.</source>
      <translation>Las cifras ponderadas se ajustan para que los adultos de la encuesta coincidan con la población ({source}) en {year}. Son estimaciones, no un recuento, y suponen que la encuesta abarca todo el país.</translation>
    </message>
    <message>
      <source>The weights of women and of men are on different scales. For rates of both sexes together, give the country and the year.</source>
      <translation>Los ponderadores de mujeres y de hombres tienen escalas distintas. Para obtener tasas de ambos sexos, indique el país y el año.</translation>
    </message>
    <message>
      <source>The whole country</source>
      <translation>Todo el país</translation>
    </message>
    <message>
      <source>The whole model as live formulas.</source>
      <translation>Todo el modelo, con fórmulas activas.</translation>
    </message>
    <message>
      <source>The widest gender gaps in {year}</source>
      <translation>Mayores brechas de género en {year}</translation>
    </message>
    <message>
      <source>The workbook has a password. Save a copy without one, and open that.</source>
      <translation>El libro tiene contraseña. Guarde una copia sin ella y abra esa copia.</translation>
    </message>
    <message>
      <source>The workbook has every year.</source>
      <translation>El libro incluye todos los años.</translation>
    </message>
    <message>
      <source>The year must be from {first} to {last}.</source>
      <translation>El año debe estar entre {first} y {last}.</translation>
    </message>
    <message>
      <source>The year, {year}, was taken from a title, a note or the file's name.</source>
      <translation>El año, {year}, se tomó de un título, de una nota o del nombre del archivo.</translation>
    </message>
    <message>
      <source>The year, {year}, was taken from column {column}, whose heading does not say that it is the year of the figures. Check it, and correct it in the import preview or with --year.</source>
      <translation>El año, {year}, se tomó de la columna {column}, cuyo encabezado no dice que sea el año de las cifras. Verifíquelo y corríjalo en la vista previa de importación o con --year.</translation>
    </message>
    <message>
      <source>The years between the file's were filled in along straight lines.</source>
      <translation>Los años intermedios entre los del archivo se interpolaron linealmente.</translation>
    </message>
    <message>
      <source>The years of schooling are assumptions. Type your school system's.</source>
      <translation>Los años de estudio son supuestos. Escriba los de su sistema educativo.</translation>
    </message>
    <message>
      <source>The years of schooling of "{level}" must be between 0 and {most}.</source>
      <translation>Los años de estudio de “{level}” deben estar entre 0 y {most}.</translation>
    </message>
    <message>
      <source>The youngest adults are aged {ages}, but new cohorts start from the rate at age 15. Add the younger groups.</source>
      <translation>Los adultos más jóvenes tienen {ages} años, pero las nuevas cohortes parten de la tasa a los 15. Agregue los grupos más jóvenes.</translation>
    </message>
    <message>
      <source>The zip file has a password. Unpack it, and choose the file inside.</source>
      <translation>El archivo zip tiene contraseña. Descomprímalo y elija el archivo que contiene.</translation>
    </message>
    <message>
      <source>There are no ages under {age}. Each was given as many persons as age {age}, so do not use figures for children.</source>
      <translation>No hay edades menores de {age} años. A cada una se le asignó la población de {age} años, así que no use las cifras de niños.</translation>
    </message>
    <message>
      <source>There are no built-in birth and death rates for {name}.</source>
      <translation>No hay tasas de fecundidad y mortalidad incorporadas para {name}.</translation>
    </message>
    <message>
      <source>There are no built-in death rates for {name}: those of nearby countries are used.</source>
      <translation>No hay tasas de mortalidad incorporadas para {name}: se usan las de países cercanos.</translation>
    </message>
    <message>
      <source>There are no figures below this header. Fill it in.</source>
      <translation>No hay cifras bajo este encabezado. Complételas.</translation>
    </message>
    <message>
      <source>There are no figures by age under the header.</source>
      <translation>No hay cifras por edad bajo el encabezado.</translation>
    </message>
    <message>
      <source>There are no figures for {country}, only for: {names}.</source>
      <translation>No hay cifras de {country}, solo de: {names}.</translation>
    </message>
    <message>
      <source>There are no results for: {sex}, {ages}.</source>
      <translation>No hay resultados para: {sex}, {ages}.</translation>
    </message>
    <message>
      <source>There are no tables of areas for {country} in that year. Years with areas: {years}.</source>
      <translation>No hay cuadros de áreas de {country} en ese año. Años con áreas: {years}.</translation>
    </message>
    <message>
      <source>There is no 10-14 group to guide the rates at ages 15 and 16.</source>
      <translation>No hay un grupo de 10-14 años que oriente las tasas a los 15 y 16 años.</translation>
    </message>
    <message>
      <source>There is no figure for {sex}, ages {ages}, level "{level}". Add it, with 0 for nobody.</source>
      <translation>No hay cifra para {sex}, edades {ages}, nivel “{level}”. Agréguela, con 0 si no hay nadie.</translation>
    </message>
    <message>
      <source>There is no figure here, so the scenario's own applies.</source>
      <translation>Aquí no hay cifra, por lo que se aplica la del escenario.</translation>
    </message>
    <message>
      <source>There is no file "{name}" in it. It holds: {all}.</source>
      <translation>No contiene ningún archivo “{name}”. Contiene: {all}.</translation>
    </message>
    <message>
      <source>There is no national table, so the sum of the areas is used. They count {share:.1%} of the adults of the population ({source}), and are taken to be the whole country. If some are missing, say that they cover a part (under Where People Live, or with --coverage part).</source>
      <translation>No hay un cuadro nacional, por lo que se usa la suma de las áreas. Estas cuentan el {share:.1%} de los adultos de la población ({source}) y se toman como todo el país. Si faltan algunas, indique que abarcan una parte (en Distribución espacial o con --coverage part).</translation>
    </message>
    <message>
      <source>There is no rate for all adults, because the oldest were never observed.</source>
      <translation>No hay una tasa del total de adultos, porque los de más edad nunca se observaron.</translation>
    </message>
    <message>
      <source>There is no scenario "{name}". Use one of {known}, or a scenario file.</source>
      <translation>No existe el escenario “{name}”. Use uno de estos: {known}; o un archivo de escenario.</translation>
    </message>
    <message>
      <source>There is no scenario called "{name}". Choose one of: {names}.</source>
      <translation>Ningún escenario se llama “{name}”. Elija uno de estos: {names}.</translation>
    </message>
    <message>
      <source>There is no table and no download among these files.</source>
      <translation>Entre estos archivos no hay ningún cuadro ni ninguna descarga.</translation>
    </message>
    <message>
      <source>There is no unsaved work to recover.</source>
      <translation>No hay trabajo sin guardar que recuperar.</translation>
    </message>
    <message>
      <source>There is no usable observation of {country} as asked. Usable years: {years}. {reasons}</source>
      <translation>No hay ninguna observación utilizable de {country} como la solicitada. Años utilizables: {years}. {reasons}</translation>
    </message>
    <message>
      <source>There is no usable observation. {reasons}</source>
      <translation>No hay ninguna observación utilizable. {reasons}</translation>
    </message>
    <message>
      <source>There is no variable {name}.</source>
      <translation>No existe la variable {name}.</translation>
    </message>
    <message>
      <source>There is no variable {name}. The nearest names are: {nearest}.</source>
      <translation>No existe la variable {name}. Nombres parecidos: {nearest}.</translation>
    </message>
    <message>
      <source>There is not enough memory for these records. Close other programs, or split the file by region.</source>
      <translation>No hay memoria suficiente para estos registros. Cierre otros programas o divida el archivo por región.</translation>
    </message>
    <message>
      <source>There must be two or more levels, each with its own name.</source>
      <translation>Debe haber dos o más niveles, cada uno con un nombre distinto.</translation>
    </message>
    <message>
      <source>These answers have no level, and are left out: {codes}.</source>
      <translation>Estas respuestas no tienen nivel y se excluyen: {codes}.</translation>
    </message>
    <message>
      <source>These are assumptions, not measurements of this country. The relative fertility matters most: replace it with your survey's total fertility by level.</source>
      <translation>Son supuestos, no mediciones de este país. La fecundidad relativa es lo que más influye: reemplácela por la fecundidad global por nivel de su encuesta.</translation>
    </message>
    <message>
      <source>These are assumptions. The table holds no data on them.</source>
      <translation>Son supuestos. El cuadro no contiene datos al respecto.</translation>
    </message>
    <message>
      <source>These are percentages. Give births per 1,000 women, or total fertility.</source>
      <translation>Estos son porcentajes. Indique nacimientos por mil mujeres o la fecundidad global.</translation>
    </message>
    <message>
      <source>These are results, not observations.</source>
      <translation>Estos son resultados, no observaciones.</translation>
    </message>
    <message>
      <source>These are standard levels, whose order is known.</source>
      <translation>Son niveles estándar, cuyo orden se conoce.</translation>
    </message>
    <message>
      <source>These areas are in two files with the same name and size, and were taken to be the same: {names}.</source>
      <translation>Estas áreas figuran en dos archivos con el mismo nombre y tamaño, y se tomaron como las mismas: {names}.</translation>
    </message>
    <message>
      <source>These areas are synthetic: every name and rate is invented. Never quote the results.</source>
      <translation>Estas áreas son sintéticas: todos los nombres y tasas son inventados. Nunca cite los resultados.</translation>
    </message>
    <message>
      <source>These areas divide the same people in another way, and are left out: {names}. To study them, give them without the others.</source>
      <translation>Estas áreas dividen de otro modo la misma población, y se excluyen: {names}. Para estudiarlas, ábralas sin las demás.</translation>
    </message>
    <message>
      <source>These areas have no urban and rural tables: {names}. They were divided as the wider area is, only so that all totals add up, and those parts are not shown.</source>
      <translation>Estas áreas no tienen cuadros urbanos y rurales: {names}. Se dividieron como el área mayor, solo para que cuadren los totales, y esas partes no se muestran.</translation>
    </message>
    <message>
      <source>These areas have their own scenarios, so the country's figures are the sum of its areas and no longer the national projection: {names}.</source>
      <translation>Estas áreas tienen escenarios propios, por lo que las cifras del país son la suma de sus áreas y ya no la proyección nacional: {names}.</translation>
    </message>
    <message>
      <source>These areas have too few cases for a table, and were not kept: {areas}.</source>
      <translation>Estas áreas tienen muy pocos casos para un cuadro y no se guardaron: {areas}.</translation>
    </message>
    <message>
      <source>These areas have {share:.0%} of the people of the area that holds them, so they overlap: {names}. Add a column that names the wider area of each, or leave out one level.</source>
      <translation>Estas áreas suman el {share:.0%} de la población del área que las contiene, por lo que se superponen: {names}. Agregue una columna con el área mayor de cada una, o excluya un nivel.</translation>
    </message>
    <message>
      <source>These columns were not read: {columns}.</source>
      <translation>No se leyeron estas columnas: {columns}.</translation>
    </message>
    <message>
      <source>These countries do not give males and females separately, so coverage differs by sex, and the sexes need not add up to both: {codes}.</source>
      <translation>Estos países no desagregan por sexo, por lo que la cobertura varía según el sexo y la suma de hombres y mujeres puede diferir de ambos sexos: {codes}.</translation>
    </message>
    <message>
      <source>These countries have no areas in the inputs, and are left out: {names}.</source>
      <translation>Estos países no tienen áreas en los datos de entrada, y se excluyen: {names}.</translation>
    </message>
    <message>
      <source>These countries have no observation of the old ages, and count as without data: {codes}.</source>
      <translation>Estos países no tienen observaciones de las edades avanzadas y cuentan como sin datos: {codes}.</translation>
    </message>
    <message>
      <source>These figures add up to 100% over all ages, so they seem to be an age distribution and not rates.</source>
      <translation>Estas cifras suman 100% en el conjunto de las edades, por lo que parecen una distribución por edad y no tasas.</translation>
    </message>
    <message>
      <source>These figures have the same labels as others ({other}). In the import preview, set the role of one of them.</source>
      <translation>Estas cifras tienen los mismos rótulos que otras ({other}). En la vista previa, asigne la función de unas de ellas.</translation>
    </message>
    <message>
      <source>These figures were read as rates of illiteracy.</source>
      <translation>Estas cifras se leyeron como tasas de analfabetismo.</translation>
    </message>
    <message>
      <source>These figures were read as rates of literacy.</source>
      <translation>Estas cifras se leyeron como tasas de alfabetización.</translation>
    </message>
    <message>
      <source>These figures were read as rates, not as persons.</source>
      <translation>Estas cifras se leyeron como tasas, no como personas.</translation>
    </message>
    <message>
      <source>These groups have fewer than {least} cases, so their rates are uncertain. {groups}.</source>
      <translation>Estos grupos tienen menos de {least} casos, por lo que sus tasas son inciertas. {groups}.</translation>
    </message>
    <message>
      <source>These have a scenario of their own, but the batch has no results from them: {places}.</source>
      <translation>Estos lugares tienen un escenario propio, pero el lote no tiene resultados de ellos: {places}.</translation>
    </message>
    <message>
      <source>These have no known population, and count in no region's coverage: {codes}.</source>
      <translation>Estos no tienen población conocida y no cuentan en la cobertura de ninguna región: {codes}.</translation>
    </message>
    <message>
      <source>These have no observation, only estimates or faulty rates: {names}.</source>
      <translation>Estos no tienen observaciones, solo estimaciones o tasas erróneas: {names}.</translation>
    </message>
    <message>
      <source>These levels are parts of "{whole}", and were not counted again: {parts}.</source>
      <translation>Estos niveles son partes de “{whole}” y no se volvieron a contar: {parts}.</translation>
    </message>
    <message>
      <source>These levels were recognised: {levels}.</source>
      <translation>Se reconocieron estos niveles: {levels}.</translation>
    </message>
    <message>
      <source>These names of the two censuses were taken to be the same areas: {names}.</source>
      <translation>Estos nombres de los dos censos se tomaron como las mismas áreas: {names}.</translation>
    </message>
    <message>
      <source>These observations cover only some ages, so older cohorts come from the others: {observations}.</source>
      <translation>Estas observaciones abarcan solo algunas edades, por lo que las cohortes mayores provienen de las demás: {observations}.</translation>
    </message>
    <message>
      <source>These populations fit no single area, or are the urban or rural part of a wider one, and are not used: {names}.</source>
      <translation>Estas poblaciones no corresponden a una única área, o son la parte urbana o rural de un área mayor, y no se usan: {names}.</translation>
    </message>
    <message>
      <source>These rates are the UN's. To set them, choose "{mode}" under Rules.</source>
      <translation>Estas tasas son las de la ONU. Para fijarlas, elija “{mode}” en Reglas.</translation>
    </message>
    <message>
      <source>These rates went through UIS's model, but no earlier observation explains them. They probably come from a survey of {year}, and are used as an observation.</source>
      <translation>Estas tasas pasaron por el modelo del UIS, pero ninguna observación anterior las explica. Probablemente provienen de una encuesta de {year}, y se usan como observación.</translation>
    </message>
    <message>
      <source>These rates were typed in. Their source: {source}.</source>
      <translation>Estas tasas se ingresaron a mano. Su fuente: {source}.</translation>
    </message>
    <message>
      <source>These records are synthetic. They describe no real country or person.</source>
      <translation>Estos registros son sintéticos. No describen ningún país ni persona real.</translation>
    </message>
    <message>
      <source>These rows have no heading, and were left out. They add up to the other sex.</source>
      <translation>Estas filas no tienen encabezado y se excluyeron. Su suma corresponde al otro sexo.</translation>
    </message>
    <message>
      <source>These tables have no counts and only rates of 0, so nobody is taken to live there: {names}.</source>
      <translation>Estos cuadros no tienen cifras absolutas y todas sus tasas son 0, por lo que se supone que allí no vive nadie: {names}.</translation>
    </message>
    <message>
      <source>These tables have rates but no counts, so they cannot be added up and are left out: {names}. Give tables of counts, or the areas' own populations.</source>
      <translation>Estos cuadros tienen tasas, pero no cifras absolutas, por lo que no se pueden sumar y se excluyen: {names}. Proporcione cuadros con cifras absolutas o las poblaciones de las áreas.</translation>
    </message>
    <message>
      <source>These years of schooling were assumed, and choose each level's default rates: {years}.</source>
      <translation>Se supusieron estos años de estudio, que determinan las tasas predeterminadas de cada nivel: {years}.</translation>
    </message>
    <message>
      <source>These years went through UIS's model, but no earlier observation explains them, so they are used: {years}.</source>
      <translation>Estos años pasaron por el modelo del UIS, pero ninguna observación anterior los explica, por lo que se usan: {years}.</translation>
    </message>
    <message>
      <source>They leave out any doubt about the scenario's own rules.</source>
      <translation>No incluyen la incertidumbre sobre las reglas del propio escenario.</translation>
    </message>
    <message>
      <source>This DHS or MICS file does not have the usual reading test. If another variable gives literacy, choose it.</source>
      <translation>Este archivo DHS o MICS no tiene la prueba de lectura habitual. Si otra variable indica la alfabetización, elíjala.</translation>
    </message>
    <message>
      <source>This UIS file has no literacy rates of countries. Download the indicators LR.AG15T24, LR.AG25T64 and LR.AG65T99, by sex.</source>
      <translation>Este archivo del UIS no tiene tasas de alfabetización de países. Descargue los indicadores LR.AG15T24, LR.AG25T64 y LR.AG65T99, por sexo.</translation>
    </message>
    <message>
      <source>This UIS file holds many countries. Use a batch, or name one with --country.</source>
      <translation>Este archivo del UIS contiene muchos países. Use un lote o indique uno con --country.</translation>
    </message>
    <message>
      <source>This UN file holds another measure. Download the population by age and sex.</source>
      <translation>Este archivo de la ONU contiene otro indicador. Descargue la población por edad y sexo.</translation>
    </message>
    <message>
      <source>This came with the program, and cannot be removed. A newer download replaces it.</source>
      <translation>Esto viene con el programa y no se puede quitar. Una descarga más reciente lo reemplaza.</translation>
    </message>
    <message>
      <source>This country is synthetic: its rates are invented. It borrows only the population of {country}, and says nothing about it. Never quote the results.</source>
      <translation>Este país es sintético: sus tasas son inventadas. Solo toma prestada la población de {country} y no dice nada sobre ese país. Nunca cite los resultados.</translation>
    </message>
    <message>
      <source>This download ends in {new}, but the one that it replaced went on to {old}. If that one is newer, import it again.</source>
      <translation>Esta descarga termina en {new}, pero la que reemplazó llegaba a {old}. Si aquella es más reciente, impórtela de nuevo.</translation>
    </message>
    <message>
      <source>This download has no rows for a country. Choose countries in the Data Explorer, and download it again.</source>
      <translation>Esta descarga no tiene filas de ningún país. Elija países en el Data Explorer y descárguela de nuevo.</translation>
    </message>
    <message>
      <source>This effort changes nothing for those aged {ages} in {year}. Choose another lever, other ages or other years.</source>
      <translation>Este esfuerzo no cambia nada para quienes tienen {ages} años en {year}. Elija otra medida, otras edades u otros años.</translation>
    </message>
    <message>
      <source>This export holds another indicator. Export population by age and sex (46, 47).</source>
      <translation>Esta exportación contiene otro indicador. Exporte la población por edad y sexo (46, 47).</translation>
    </message>
    <message>
      <source>This figure has the same labels as the one in {other}. Remove one, or correct its labels.</source>
      <translation>Esta cifra tiene los mismos rótulos que la de {other}. Quite una o corrija sus rótulos.</translation>
    </message>
    <message>
      <source>This figure is missing, and was taken as the rest of the total.</source>
      <translation>Falta esta cifra; se obtuvo por diferencia con el total.</translation>
    </message>
    <message>
      <source>This figure is negative. Correct it.</source>
      <translation>Esta cifra es negativa. Corríjala.</translation>
    </message>
    <message>
      <source>This file cannot be tabulated together with {other}. Give the women's and the men's file of one survey, or files that have the same variables.</source>
      <translation>Este archivo no se puede tabular junto con {other}. Use los archivos de mujeres y de hombres de una misma encuesta, o archivos con las mismas variables.</translation>
    </message>
    <message>
      <source>This file exists. Choose another name.</source>
      <translation>Este archivo ya existe. Elija otro nombre.</translation>
    </message>
    <message>
      <source>This file has a row for each birth, child or couple, and not one for each adult. Give the women's and the men's files: IR and MR in DHS, wm and mn in MICS.</source>
      <translation>Este archivo tiene una fila por nacimiento, niño o pareja, y no una por adulto. Use los archivos de mujeres y de hombres: IR y MR en DHS, wm y mn en MICS.</translation>
    </message>
    <message>
      <source>This file has one row for each person, and is not a table. Make a table from it with galp tabulate.</source>
      <translation>Este archivo tiene una fila por persona y no es un cuadro. Obtenga un cuadro a partir de él con galp tabulate.</translation>
    </message>
    <message>
      <source>This file holds the results of a projection, which are estimates and not observations. Start from the census or survey table instead.</source>
      <translation>Este archivo contiene resultados de una proyección, que son estimaciones y no observaciones. Parta del cuadro del censo o de la encuesta.</translation>
    </message>
    <message>
      <source>This file is about: {found}. Import it as that, or choose another file.</source>
      <translation>Este archivo trata de: {found}. Impórtelo como tal o elija otro archivo.</translation>
    </message>
    <message>
      <source>This file is too large to be a project.</source>
      <translation>Este archivo es demasiado grande para ser un proyecto.</translation>
    </message>
    <message>
      <source>This file is too large to be a scenario.</source>
      <translation>Este archivo es demasiado grande para ser un escenario.</translation>
    </message>
    <message>
      <source>This goes into the reports. It does not change the series.</source>
      <translation>Esto figura en los informes. No cambia la serie.</translation>
    </message>
    <message>
      <source>This is a DHS file. DHS counts as literate those who read a whole sentence or a part of it. It does not test people with higher education, nor in older rounds those with secondary schooling, and takes them to be literate. Its own reports keep people with no result in the denominator, so their rates can be a little lower.</source>
      <translation>Este es un archivo DHS. DHS cuenta como alfabetos a quienes leen una frase completa o una parte. No aplica la prueba a quienes tienen educación superior ni, en rondas antiguas, a quienes tienen secundaria, y los considera alfabetos. Sus propios informes mantienen en el denominador a las personas sin resultado, por lo que sus tasas pueden ser algo menores.</translation>
    </message>
    <message>
      <source>This is a folder. Give the name of a file.</source>
      <translation>Esto es una carpeta. Indique el nombre de un archivo.</translation>
    </message>
    <message>
      <source>This is a literacy scenario. Choose an education scenario.</source>
      <translation>Este es un escenario de alfabetización. Elija uno de educación.</translation>
    </message>
    <message>
      <source>This is a literacy table, and was read as two levels.</source>
      <translation>Este es un cuadro de alfabetización y se leyó como dos niveles.</translation>
    </message>
    <message>
      <source>This is a project. Open it in the window and use All Places with Data, or give tables.</source>
      <translation>Esto es un proyecto. Ábralo en la ventana y use “Todos los lugares con datos”, o indique cuadros.</translation>
    </message>
    <message>
      <source>This is a table of literacy or education, not a population by age and sex.</source>
      <translation>Este es un cuadro de alfabetización o de educación, no una población por edad y sexo.</translation>
    </message>
    <message>
      <source>This is a table of people. Choose one of rates.</source>
      <translation>Este es un cuadro de personas. Elija uno de tasas.</translation>
    </message>
    <message>
      <source>This is a {name} file. MICS counts as literate those who read a whole sentence. It does not test people with secondary or higher schooling, and takes them to be literate. Its own reports keep people with no result in the denominator, so their rates can be a little lower.</source>
      <translation>Este es un archivo {name}. MICS cuenta como alfabetos a quienes leen una frase completa. No aplica la prueba a quienes tienen educación secundaria o superior, y los considera alfabetos. Sus propios informes mantienen en el denominador a las personas sin resultado, por lo que sus tasas pueden ser algo menores.</translation>
    </message>
    <message>
      <source>This is neither a workbook nor a CSV file. Open it in Excel and save it as .xlsx, or copy the table and paste it.</source>
      <translation>Esto no es un libro ni un archivo CSV. Ábralo en Excel y guárdelo como .xlsx, o copie el cuadro y péguelo.</translation>
    </message>
    <message>
      <source>This is not a file of boundaries that can be read. Choose GeoJSON, TopoJSON or a shapefile (.shp, or a .zip that holds one).</source>
      <translation>Este no es un archivo de límites que se pueda leer. Elija un GeoJSON, un TopoJSON o un shapefile (.shp, o un .zip que lo contenga).</translation>
    </message>
    <message>
      <source>This is not a file of records. Give a file of Stata (.dta), SPSS (.sav, .zsav), SAS (.sas7bdat, .xpt) or text (.csv), or a zip file that holds one.</source>
      <translation>Este no es un archivo de microdatos. Elija uno de Stata (.dta), SPSS (.sav, .zsav), SAS (.sas7bdat, .xpt) o texto (.csv), o un archivo zip que lo contenga.</translation>
    </message>
    <message>
      <source>This is not a project, or it is damaged or incomplete ({reason}). Ask for another copy, or open a backup.</source>
      <translation>Esto no es un proyecto, o está dañado o incompleto ({reason}). Pida otra copia o abra un respaldo.</translation>
    </message>
    <message>
      <source>This is not a scenario file in TOML ({reason}). Put words in straight double quotes, and write decimals with a point.</source>
      <translation>Esto no es un archivo de escenario en TOML ({reason}). Ponga las palabras entre comillas dobles rectas y escriba los decimales con punto.</translation>
    </message>
    <message>
      <source>This is past the limits for a population: {size:,.0f} MB a file, {unpacked:,.0f} MB unpacked, {rows:,.0f} rows or figures, {columns:,.0f} columns. Use a file with the medium variant alone, or with fewer countries.</source>
      <translation>Se superan los límites para una población: {size:,.0f} MB por archivo, {unpacked:,.0f} MB sin comprimir, {rows:,.0f} filas o cifras y {columns:,.0f} columnas. Use un archivo solo con la variante media o con menos países.</translation>
    </message>
    <message>
      <source>This is past the limits of {size} MB a file, {unpacked} MB unpacked, {sheets:,.0f} sheets and {cells:,.0f} cells. Copy the table into a new workbook.</source>
      <translation>Se superan los límites de {size} MB por archivo, {unpacked} MB sin comprimir, {sheets:,.0f} hojas y {cells:,.0f} celdas. Copie el cuadro en un libro nuevo.</translation>
    </message>
    <message>
      <source>This is the DHS file of household members (PR), which has no reading test. Give the women's file (IR) and the men's (MR).</source>
      <translation>Este es el archivo DHS de miembros del hogar (PR), que no tiene prueba de lectura. Use el de mujeres (IR) y el de hombres (MR).</translation>
    </message>
    <message>
      <source>This kind of zip file cannot be read. Unpack it, and choose the file inside.</source>
      <translation>No se puede leer este tipo de archivo zip. Descomprímalo y elija el archivo que contiene.</translation>
    </message>
    <message>
      <source>This label is missing. Write it like this: {examples}.</source>
      <translation>Falta este rótulo. Escríbalo así: {examples}.</translation>
    </message>
    <message>
      <source>This looks like a proportion among percentages. Correct it.</source>
      <translation>Esto parece una proporción entre porcentajes. Corríjala.</translation>
    </message>
    <message>
      <source>This national table does not give the same sexes as the areas' tables, and is not used.</source>
      <translation>Este cuadro nacional no da los mismos sexos que los cuadros de las áreas, y no se usa.</translation>
    </message>
    <message>
      <source>This population came with the program, and cannot be removed.</source>
      <translation>Esta población viene con el programa y no se puede quitar.</translation>
    </message>
    <message>
      <source>This population covers only {first} to {last}. If other years are in a second file, import both files together.</source>
      <translation>Esta población solo abarca de {first} a {last}. Si los demás años están en otro archivo, importe ambos a la vez.</translation>
    </message>
    <message>
      <source>This project has format version {found}, and this release reads version {known}. Open it with a newer GALP Desktop.</source>
      <translation>Este proyecto tiene la versión de formato {found}, y este programa lee la versión {known}. Ábralo con un GALP Desktop más reciente.</translation>
    </message>
    <message>
      <source>This project holds no literacy table.</source>
      <translation>Este proyecto no contiene ningún cuadro de alfabetización.</translation>
    </message>
    <message>
      <source>This project holds no such study of areas.</source>
      <translation>Este proyecto no contiene ese estudio de áreas.</translation>
    </message>
    <message>
      <source>This project holds no table by level of education.</source>
      <translation>Este proyecto no contiene ningún cuadro por nivel educativo.</translation>
    </message>
    <message>
      <source>This rate is only for the ages {ages}. Check the label.</source>
      <translation>Esta tasa es solo para las edades {ages}. Revise el rótulo.</translation>
    </message>
    <message>
      <source>This row has more cells than the header. Remove commas from inside numbers.</source>
      <translation>Esta fila tiene más celdas que el encabezado. Quite las comas del interior de los números.</translation>
    </message>
    <message>
      <source>This scenario has format version {found}, and this release reads version {known}. Open it with a newer GALP Desktop.</source>
      <translation>Este escenario tiene la versión de formato {found}, y este programa lee la versión {known}. Ábralo con un GALP Desktop más reciente.</translation>
    </message>
    <message>
      <source>This scenario meets the target "{target}".</source>
      <translation>Este escenario cumple la meta “{target}”.</translation>
    </message>
    <message>
      <source>This scenario misses the target "{target}" by {points}.</source>
      <translation>Este escenario queda a {points} de la meta “{target}”.</translation>
    </message>
    <message>
      <source>This scenario only just misses the target "{target}".</source>
      <translation>Este escenario no cumple por muy poco la meta “{target}”.</translation>
    </message>
    <message>
      <source>This study has only urban and rural parts, which no map can show.</source>
      <translation>Este estudio solo tiene partes urbanas y rurales, que un mapa no puede mostrar.</translation>
    </message>
    <message>
      <source>This survey interviewed only people who have been married. Its rates for the young are not those of everyone, and are usually too low.</source>
      <translation>Esta encuesta solo entrevistó a personas alguna vez casadas. Sus tasas de jóvenes no representan a todos y suelen ser demasiado bajas.</translation>
    </message>
    <message>
      <source>This table counts people, but is not about literacy: no title or label mentions it. Choose a table of literacy by age. If this is one, set the roles of its rows or columns in the import preview.</source>
      <translation>Este cuadro cuenta personas, pero no trata de alfabetización: ningún título ni rótulo la menciona. Elija un cuadro de alfabetización por edad. Si este lo es, indique la función de sus filas o columnas en la vista previa de importación.</translation>
    </message>
    <message>
      <source>This table has other levels than the one it replaced, so the scenarios kept their rules but not the numbers that were set in them.</source>
      <translation>Este cuadro tiene niveles distintos de los del anterior, por lo que los escenarios conservaron sus reglas, pero no los valores fijados en ellos.</translation>
    </message>
    <message>
      <source>This table is for {area} alone and has no counts, so the number of its people is unknown. Give numbers of persons.</source>
      <translation>Este cuadro es solo de {area} y no tiene cifras absolutas, por lo que se desconoce su población. Indique números de personas.</translation>
    </message>
    <message>
      <source>This table is for {area} alone and has rates but no counts, so the number of its people is unknown. Give the area's own population file, or a table of counts.</source>
      <translation>Este cuadro es solo de {area} y tiene tasas, pero no cifras absolutas, por lo que se desconoce su población. Proporcione el archivo de población del área o un cuadro con cifras absolutas.</translation>
    </message>
    <message>
      <source>This table is for {area} alone. Each of its cohorts keeps its share of the national population, and younger ones take the youngest group's share, so moves within the country are ignored. Give the area's own population file for better counts.</source>
      <translation>Este cuadro es solo de {area}. Cada cohorte mantiene su proporción de la población nacional, y las más jóvenes toman la del grupo más joven, por lo que se ignora la migración interna. Proporcione el archivo de población del área para obtener mejores cifras.</translation>
    </message>
    <message>
      <source>This table is no longer in the library.</source>
      <translation>Este cuadro ya no está en la biblioteca.</translation>
    </message>
    <message>
      <source>This table was made from {records:,.0f} survey records in {file}. {variables}.</source>
      <translation>Este cuadro se elaboró con {records:,.0f} registros de encuesta de {file}. {variables}.</translation>
    </message>
    <message>
      <source>This target needs males and females separately, but the table has only: {sex}.</source>
      <translation>Esta meta requiere hombres y mujeres por separado, pero el cuadro solo tiene: {sex}.</translation>
    </message>
    <message>
      <source>This total is {printed:,.0f} and its age groups add up to {found:,.0f}. The rest were taken to be children who have no row.</source>
      <translation>Este total es {printed:,.0f} y sus grupos de edad suman {found:,.0f}. Se supuso que el resto son niños que no tienen fila.</translation>
    </message>
    <message>
      <source>This total is {printed:,.0f}, but its age groups add up to {found:,.0f}.</source>
      <translation>Este total es {printed:,.0f}, pero sus grupos de edad suman {found:,.0f}.</translation>
    </message>
    <message>
      <source>This total is {printed:,.0f}, but its levels add up to {found:,.0f}.</source>
      <translation>Este total es {printed:,.0f}, pero sus niveles suman {found:,.0f}.</translation>
    </message>
    <message>
      <source>This total is {printed:,.0f}, but its {count:,.0f} areas add up to {found:,.0f}.</source>
      <translation>Este total es {printed:,.0f}, pero sus {count:,.0f} áreas suman {found:,.0f}.</translation>
    </message>
    <message>
      <source>This total is {printed:,.0f}, but males and females add up to {found:,.0f}.</source>
      <translation>Este total es {printed:,.0f}, pero hombres y mujeres suman {found:,.0f}.</translation>
    </message>
    <message>
      <source>This workbook computes the projection with formulas: from the adjusted rates of the jump-off year, through the trend, the entry rates, the cohorts and the adult changes, to the sheet Results.</source>
      <translation>Este libro calcula la proyección con fórmulas: desde las tasas ajustadas del año base, pasando por la tendencia, las tasas de entrada, las cohortes y los cambios en adultos, hasta la hoja Results.</translation>
    </message>
    <message>
      <source>This workbook holds only UNESCO's estimates, and no observed rates. A projection must start from a census or a survey.</source>
      <translation>Este libro solo contiene estimaciones de la UNESCO, y ninguna tasa observada. Una proyección debe partir de un censo o de una encuesta.</translation>
    </message>
    <message>
      <source>This workspace projects people by level of education. Pick a country, or drop a file on this window: your table by sex, age and level, a download from the Wittgenstein Centre's data explorer, or a literacy table, which gives two levels.</source>
      <translation>Aquí se proyecta la población por nivel educativo. Elija un país o arrastre un archivo a esta ventana: su cuadro por sexo, edad y nivel, una descarga del explorador de datos del Wittgenstein Centre, o un cuadro de alfabetización, que da dos niveles.</translation>
    </message>
    <message>
      <source>This zip file has a password, or is compressed in a way that cannot be read here. Unpack it, and open the file that it holds.</source>
      <translation>Este archivo zip tiene contraseña, o una compresión que no se puede leer aquí. Descomprímalo y abra el archivo que contiene.</translation>
    </message>
    <message>
      <source>This zip file holds no file of Stata, SPSS, SAS or CSV.</source>
      <translation>Este archivo zip no contiene ningún archivo de Stata, SPSS, SAS o CSV.</translation>
    </message>
    <message>
      <source>Thousands</source>
      <translation>Miles</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <source>To add up the areas, choose Whole country in the import preview, or give --select "whole country".</source>
      <translation>Para sumar las áreas, elija “Todo el país” en la vista previa o indique --select "whole country".</translation>
    </message>
    <message>
      <source>To add up to the country, the areas' rates of 15+ were adjusted by at most {points:.2f} points ({name}, {year}).</source>
      <translation>Para que las áreas sumen el total del país, sus tasas de 15+ se ajustaron como máximo {points:.2f} puntos ({name}, {year}).</translation>
    </message>
    <message>
      <source>To correct, select cells and set their role.</source>
      <translation>Para corregir, seleccione celdas y asigne su función.</translation>
    </message>
    <message>
      <source>To give a place several shapes, hold Ctrl while you choose them.</source>
      <translation>Para asignar varios polígonos a un lugar, mantenga presionada Ctrl al elegirlos.</translation>
    </message>
    <message>
      <source>Today's transitions come from figures of enrolment.</source>
      <translation>Las transiciones actuales provienen de cifras de matrícula.</translation>
    </message>
    <message>
      <source>Too few ages were observed to give a rate for {year}.</source>
      <translation>Se observaron muy pocas edades para dar una tasa de {year}.</translation>
    </message>
    <message>
      <source>Too few people are left for the adult change at ages {ages} ({sex}). It was reduced, first in {year}, to keep rates between 0 and 100%.</source>
      <translation>Quedan muy pocas personas para el cambio en adultos de las edades {ages} ({sex}). Se redujo, por primera vez en {year}, para mantener las tasas entre 0 y 100%.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <source>Total fertility</source>
      <translation>Fecundidad global</translation>
    </message>
    <message>
      <source>Total fertility (children per woman)</source>
      <translation>Fecundidad global (hijos por mujer)</translation>
    </message>
    <message>
      <source>Total fertility by level</source>
      <translation>Fecundidad global por nivel</translation>
    </message>
    <message>
      <source>Towards the desired family size</source>
      <translation>Hacia la fecundidad deseada</translation>
    </message>
    <message>
      <source>Transition to a level (%)</source>
      <translation>Transición a un nivel (%)</translation>
    </message>
    <message>
      <source>Transitions</source>
      <translation>Transiciones</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Tendencia</translation>
    </message>
    <message>
      <source>Try the Synthetic Sample</source>
      <translation>Probar el ejemplo sintético</translation>
    </message>
    <message>
      <source>Two of total, literate and illiterate are needed, or a rate. Which figures are they? In the import preview, set the roles of their rows or columns.</source>
      <translation>Se necesitan dos cifras entre total, alfabetos y analfabetos, o una tasa. ¿Cuáles son? En la vista previa, asigne la función de sus filas o columnas.</translation>
    </message>
    <message>
      <source>Two outputs have the same name. Give each its own.</source>
      <translation>Dos salidas tienen el mismo nombre. Dé uno distinto a cada una.</translation>
    </message>
    <message>
      <source>Type Rates</source>
      <translation>Escribir tasas</translation>
    </message>
    <message>
      <source>Type Rates…</source>
      <translation>Escribir tasas…</translation>
    </message>
    <message>
      <source>Type a cost and a completion rate to see the enrolments and the budget.</source>
      <translation>Escriba un costo y una tasa de finalización para ver las inscripciones y el presupuesto.</translation>
    </message>
    <message>
      <source>Type a number from {low:,.0f} to {high:,.0f}.</source>
      <translation>Escriba un número de {low:,.0f} a {high:,.0f}.</translation>
    </message>
    <message>
      <source>Type at least one rate, in percent.</source>
      <translation>Escriba al menos una tasa, en porcentaje.</translation>
    </message>
    <message>
      <source>Type over a yellow cell, and the results follow once editing is enabled. The notices and the scenarios' descriptions do not: they tell of the workbook as it was exported.</source>
      <translation>Escriba en una celda amarilla y los resultados se actualizan, una vez habilitada la edición. Los avisos y las descripciones de los escenarios no cambian: describen el libro tal como se exportó.</translation>
    </message>
    <message>
      <source>Type over a yellow cell, and the results follow.</source>
      <translation>Escriba en una celda amarilla y los resultados se actualizan.</translation>
    </message>
    <message>
      <source>Type the numbers that stand for an unknown age, such as 98 99. Blanks, and codes that the file marks as missing, are always unknown.</source>
      <translation>Escriba los números que indican edad desconocida, como 98 99. Los blancos y los códigos que el archivo marca como perdidos siempre son desconocidos.</translation>
    </message>
    <message>
      <source>Type the percentages literate, or paste them from Excel. Use any age groups, and leave empty what you do not have. Even one rate helps the pooled base.</source>
      <translation>Escriba los porcentajes de alfabetos o péguelos desde Excel. Use cualquier grupo de edad y deje vacío lo que no tenga. Incluso una sola tasa ayuda a la base combinada.</translation>
    </message>
    <message>
      <source>Type the reason first. It goes into the reports.</source>
      <translation>Escriba primero el motivo. Figurará en los informes.</translation>
    </message>
    <message>
      <source>Type the urban share of the whole population in any later year.</source>
      <translation>Escriba la proporción urbana de la población total en cualquier año posterior.</translation>
    </message>
    <message>
      <source>Type the year of the census or the survey.</source>
      <translation>Escriba el año del censo o de la encuesta.</translation>
    </message>
    <message>
      <source>UIS estimate</source>
      <translation>Estimación del UIS</translation>
    </message>
    <message>
      <source>UIS estimate with new data</source>
      <translation>Estimación del UIS con datos nuevos</translation>
    </message>
    <message>
      <source>UIS marks rates of {year} as {mark}.</source>
      <translation>El UIS marca tasas de {year} como {mark}.</translation>
    </message>
    <message>
      <source>UIS projection</source>
      <translation>Proyección del UIS</translation>
    </message>
    <message>
      <source>UIS publishes the literacy rates of most countries in one file. On its download page, get the SDG 4 file, SDG.zip, and drop it on this window.</source>
      <translation>El UIS publica en un solo archivo las tasas de alfabetización de la mayoría de los países. En su página de descargas, obtenga el archivo del ODS 4, SDG.zip, y arrástrelo a esta ventana.</translation>
    </message>
    <message>
      <source>UIS's literacy rates</source>
      <translation>Tasas de alfabetización del UIS</translation>
    </message>
    <message>
      <source>UIS's own projections are never used.</source>
      <translation>Las proyecciones del propio UIS nunca se usan.</translation>
    </message>
    <message>
      <source>UIS's rates for {year}</source>
      <translation>tasas del UIS de {year}</translation>
    </message>
    <message>
      <source>UN death rates</source>
      <translation>Mortalidad de la ONU</translation>
    </message>
    <message>
      <source>UN rates by level</source>
      <translation>Tasas de la ONU por nivel</translation>
    </message>
    <message>
      <source>UNESCO Institute for Statistics (UIS): literacy rates. Adapted.</source>
      <translation>Instituto de Estadística de la UNESCO (UIS): tasas de alfabetización. Datos adaptados.</translation>
    </message>
    <message>
      <source>Under the scenario "{scenario}", literacy among {group} would be {after} in {year}, against {before} in {since}.</source>
      <translation>En el escenario “{scenario}”, la tasa de alfabetización de {group} sería de {after} en {year}, frente a {before} en {since}.</translation>
    </message>
    <message>
      <source>Under the scenario "{scenario}", mean schooling among adults aged 25 and over falls to {after} in {year}, from {before} in {since}.</source>
      <translation>En el escenario “{scenario}”, la escolaridad promedio de los adultos de 25 años y más baja de {before} en {since} a {after} en {year}.</translation>
    </message>
    <message>
      <source>Under the scenario "{scenario}", mean schooling among adults aged 25 and over is {after} in {year}, as in {since}.</source>
      <translation>En el escenario “{scenario}”, la escolaridad promedio de los adultos de 25 años y más es de {after} en {year}, igual que en {since}.</translation>
    </message>
    <message>
      <source>Under the scenario "{scenario}", mean schooling among adults aged 25 and over rises to {after} in {year}, from {before} in {since}.</source>
      <translation>En el escenario “{scenario}”, la escolaridad promedio de los adultos de 25 años y más sube de {before} en {since} a {after} en {year}.</translation>
    </message>
    <message>
      <source>Under this scenario, literacy among {group} would be {after} in {year}, against {before} in {since}.</source>
      <translation>En este escenario, la tasa de alfabetización de {group} sería de {after} en {year}, frente a {before} en {since}.</translation>
    </message>
    <message>
      <source>Under {age}</source>
      <translation>Menores de {age}</translation>
    </message>
    <message>
      <source>Under {high}</source>
      <translation>Menos de {high}</translation>
    </message>
    <message>
      <source>Under {percent}% of adults are covered, so the figures may not describe the region: {names}.</source>
      <translation>Se cubre menos del {percent}% de los adultos, por lo que las cifras podrían no representar a la región: {names}.</translation>
    </message>
    <message>
      <source>Undo takes it back.</source>
      <translation>Se puede revertir con Deshacer.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <source>United Nations, Department of Economic and Social Affairs, Population Division: World Population Prospects {years}. Adapted.</source>
      <translation>Naciones Unidas, Departamento de Asuntos Económicos y Sociales, División de Población: World Population Prospects {years}. Datos adaptados.</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>Ignorada</translation>
    </message>
    <message>
      <source>Unknown ages</source>
      <translation>Edades desconocidas</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Sin título</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Superior</translation>
    </message>
    <message>
      <source>Upper secondary</source>
      <translation>Secundaria alta</translation>
    </message>
    <message>
      <source>Urban</source>
      <translation>Urbana</translation>
    </message>
    <message>
      <source>Urban (%)</source>
      <translation>Urbana (%)</translation>
    </message>
    <message>
      <source>Urban and rural</source>
      <translation>Urbana y rural</translation>
    </message>
    <message>
      <source>Urban and rural, ages {ages}</source>
      <translation>Urbana y rural, {ages} años</translation>
    </message>
    <message>
      <source>Urban share</source>
      <translation>Proporción urbana</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Uso</translation>
    </message>
    <message>
      <source>Use --{option}.</source>
      <translation>Use --{option}.</translation>
    </message>
    <message>
      <source>Use This Order</source>
      <translation>Usar este orden</translation>
    </message>
    <message>
      <source>Use This Population</source>
      <translation>Usar esta población</translation>
    </message>
    <message>
      <source>Use This Table</source>
      <translation>Usar este cuadro</translation>
    </message>
    <message>
      <source>Use a File for This Table Only…</source>
      <translation>Usar un archivo solo para este cuadro…</translation>
    </message>
    <message>
      <source>Use an Official File from Now On…</source>
      <translation>Usar siempre un archivo oficial…</translation>
    </message>
    <message>
      <source>Use as Adult Transitions</source>
      <translation>Usar como transiciones de adultos</translation>
    </message>
    <message>
      <source>Use the Chosen Population</source>
      <translation>Usar la población elegida</translation>
    </message>
    <message>
      <source>Use the Newer Data</source>
      <translation>Usar los datos nuevos</translation>
    </message>
    <message>
      <source>Use the Pooled Base</source>
      <translation>Usar la base combinada</translation>
    </message>
    <message>
      <source>Used</source>
      <translation>Se usa</translation>
    </message>
    <message>
      <source>Used for a level that has an age of entry and no ratio: those who are still in school at that age enter it. Count children who have yet to start as in school.</source>
      <translation>Se usa para un nivel con edad de ingreso y sin tasa: ingresan quienes aún estudian a esa edad. Cuente como estudiantes a los niños que todavía no han comenzado.</translation>
    </message>
    <message>
      <source>Used, but contradicted</source>
      <translation>Se usa, pero discrepa</translation>
    </message>
    <message>
      <source>Used: {place}. There are other areas too. Pick one with --select.</source>
      <translation>Se usó: {place}. También hay otras áreas. Elija una con --select.</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Versión</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Advertencia</translation>
    </message>
    <message>
      <source>Warning: {text}</source>
      <translation>Advertencia: {text}</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <source>Warnings ({warnings}) and notices…</source>
      <translation>Advertencias ({warnings}) y avisos…</translation>
    </message>
    <message>
      <source>Warnings on the tables: {count}. The first: {text}</source>
      <translation>Advertencias sobre los cuadros: {count}. La primera: {text}</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Ponderador</translation>
    </message>
    <message>
      <source>Western Africa</source>
      <translation>África Occidental</translation>
    </message>
    <message>
      <source>Western Asia</source>
      <translation>Asia Occidental</translation>
    </message>
    <message>
      <source>Western Europe</source>
      <translation>Europa Occidental</translation>
    </message>
    <message>
      <source>What has changed</source>
      <translation>Qué cambió</translation>
    </message>
    <message>
      <source>What the fit adds to a cohort's logit on reaching each age in each year.</source>
      <translation>Lo que el ajuste suma al logit de una cohorte al llegar a cada edad en cada año.</translation>
    </message>
    <message>
      <source>When one area's table is read correctly, click All Areas.</source>
      <translation>Cuando el cuadro de un área se lea bien, presione “Todas las áreas”.</translation>
    </message>
    <message>
      <source>Where People Live</source>
      <translation>Distribución espacial</translation>
    </message>
    <message>
      <source>Where a group's answers are all the same, or come from one cluster, its standard error would be zero. It gets that of a simple random sample instead, with two more cases of each answer.</source>
      <translation>Si las respuestas de un grupo son todas iguales o provienen de un solo conglomerado, su error estándar sería cero. Se le asigna entonces el de una muestra aleatoria simple, con dos casos más de cada respuesta.</translation>
    </message>
    <message>
      <source>Where people live: areas follow their own population projections. Number of such areas: {count}.</source>
      <translation>Distribución espacial: las áreas siguen sus propias proyecciones de población. Número de esas áreas: {count}.</translation>
    </message>
    <message>
      <source>Where people live: each area keeps the share of each cohort that it had in {year}, and later cohorts take the share of its youngest age group. For better counts, add an earlier census or the areas' own population projections.</source>
      <translation>Distribución espacial: cada área mantiene la proporción de cada cohorte que tenía en {year}, y las cohortes posteriores toman la de su grupo de edad más joven. Para obtener mejores cifras, agregue un censo anterior o las proyecciones de población de las áreas.</translation>
    </message>
    <message>
      <source>Where people live: each area starts from its share of each cohort in {last}. The shares go on changing as they did from {first} to {last}, at a pace that halves every {years} years.</source>
      <translation>Distribución espacial: cada área parte de su proporción de cada cohorte en {last}. Las proporciones siguen cambiando como entre {first} y {last}, a un ritmo que se reduce a la mitad cada {years} años.</translation>
    </message>
    <message>
      <source>Where rows have no observed rate, the rate above them was read as that of a wider group: {ages}.</source>
      <translation>Donde las filas no tienen tasa observada, la tasa de arriba se leyó como la de un grupo más amplio: {ages}.</translation>
    </message>
    <message>
      <source>Where the target must be met</source>
      <translation>Dónde debe cumplirse la meta</translation>
    </message>
    <message>
      <source>Which levels count as literate? Tick them on the right.</source>
      <translation>¿Qué niveles cuentan como alfabetos? Márquelos a la derecha.</translation>
    </message>
    <message>
      <source>Which of these count as literate? {levels}.</source>
      <translation>¿Cuáles de estos cuentan como alfabetos? {levels}.</translation>
    </message>
    <message>
      <source>Which sex is this? Write male or female, or set it in the import preview.</source>
      <translation>¿Qué sexo es este? Escriba hombres o mujeres, o indíquelo en la vista previa.</translation>
    </message>
    <message>
      <source>Whole change</source>
      <translation>Cambio total</translation>
    </message>
    <message>
      <source>Whole country</source>
      <translation>Todo el país</translation>
    </message>
    <message>
      <source>Why leave out {year}?</source>
      <translation>¿Por qué excluir {year}?</translation>
    </message>
    <message>
      <source>Windows does not allow "{part}" in a name. Choose another.</source>
      <translation>Windows no admite “{part}” en un nombre. Elija otro.</translation>
    </message>
    <message>
      <source>With all observations</source>
      <translation>Con todas las observaciones</translation>
    </message>
    <message>
      <source>With data</source>
      <translation>Con datos</translation>
    </message>
    <message>
      <source>With effort</source>
      <translation>Con esfuerzo</translation>
    </message>
    <message>
      <source>With it</source>
      <translation>Con esfuerzo</translation>
    </message>
    <message>
      <source>With the effort for the target</source>
      <translation>Con el esfuerzo para la meta</translation>
    </message>
    <message>
      <source>With the effort for the target: {target}.</source>
      <translation>Con el esfuerzo para la meta: {target}.</translation>
    </message>
    <message>
      <source>With the intakes given, more children would reach a level than the one below it, or reach it sooner. They were cut to that level's.</source>
      <translation>Con los ingresos indicados, a un nivel llegarían más niños que al inferior, o llegarían antes. Se limitaron a los de ese nivel.</translation>
    </message>
    <message>
      <source>With the nation's death rates, the differences in life expectancy at 15 come out up to {years:.1f} years from those asked for.</source>
      <translation>Con la mortalidad del país, las diferencias de esperanza de vida a los 15 se apartan hasta {years:.1f} años de las solicitadas.</translation>
    </message>
    <message>
      <source>With these rules, national fertility will differ from what you entered. Choose "{rule}" to meet it.</source>
      <translation>Con estas reglas, la fecundidad nacional diferirá de la que usted ingresó. Elija “{rule}” para que coincida.</translation>
    </message>
    <message>
      <source>Within</source>
      <translation>Pertenece a</translation>
    </message>
    <message>
      <source>Within cohorts the logit changes by {slope:+z.3f} a year, where GALP assumes 0. The fit misses by {miss}; with cohort effects alone, by {alone:.2f}.</source>
      <translation>Dentro de las cohortes, el logit cambia {slope:+z.3f} por año; GALP supone 0. El error del ajuste es de {miss}; solo con efectos de cohorte, de {alone:.2f}.</translation>
    </message>
    <message>
      <source>Within the 80% interval (%)</source>
      <translation>Dentro del intervalo del 80% (%)</translation>
    </message>
    <message>
      <source>Without Levels</source>
      <translation>Sin niveles</translation>
    </message>
    <message>
      <source>Without effort</source>
      <translation>Sin esfuerzo</translation>
    </message>
    <message>
      <source>Without levels</source>
      <translation>Sin niveles</translation>
    </message>
    <message>
      <source>Without the changes that this scenario assumes, the rate in {year} would be {rate}.</source>
      <translation>Sin los cambios que supone este escenario, la tasa en {year} sería de {rate}.</translation>
    </message>
    <message>
      <source>Wittgenstein Centre for Demography and Global Human Capital: Data Explorer. Adapted.</source>
      <translation>Wittgenstein Centre for Demography and Global Human Capital: Data Explorer. Datos adaptados.</translation>
    </message>
    <message>
      <source>Wittgenstein Centre's tables</source>
      <translation>Cuadros del Wittgenstein Centre</translation>
    </message>
    <message>
      <source>Women with little schooling come down to the number they want in 50 years. The others stay 10% below it.</source>
      <translation>Las mujeres con poca escolaridad bajan al número deseado en 50 años. Las demás quedan un 10% por debajo de él.</translation>
    </message>
    <message>
      <source>Work on {name} was left unsaved ({time}). Recover it?</source>
      <translation>El trabajo en {name} quedó sin guardar ({time}). ¿Desea recuperarlo?</translation>
    </message>
    <message>
      <source>Workbook in Full Detail</source>
      <translation>Libro con todo el detalle</translation>
    </message>
    <message>
      <source>Workbook with the Grid</source>
      <translation>Libro con la matriz</translation>
    </message>
    <message>
      <source>Write an Empty Template</source>
      <translation>Crear plantilla vacía</translation>
    </message>
    <message>
      <source>Write an Empty Template…</source>
      <translation>Crear plantilla vacía…</translation>
    </message>
    <message>
      <source>Write each area as "old name = new name", with ";" between areas, and not as "{text}".</source>
      <translation>Escriba cada área como “nombre anterior = nombre nuevo”, con “;” entre áreas, y no como “{text}”.</translation>
    </message>
    <message>
      <source>Written: {file}</source>
      <translation>Se creó: {file}</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Año</translation>
    </message>
    <message>
      <source>Year in which the cohort is 15</source>
      <translation>Año en que la cohorte cumple 15 años</translation>
    </message>
    <message>
      <source>Year of birth</source>
      <translation>Año de nacimiento</translation>
    </message>
    <message>
      <source>Years</source>
      <translation>Años</translation>
    </message>
    <message>
      <source>Years added: {count} ({names}).</source>
      <translation>Años agregados: {count} ({names}).</translation>
    </message>
    <message>
      <source>Years ahead</source>
      <translation>Horizonte (años)</translation>
    </message>
    <message>
      <source>Years between the given ones were interpolated along cohorts.</source>
      <translation>Los años intermedios se interpolaron por cohortes.</translation>
    </message>
    <message>
      <source>Years from jump-off</source>
      <translation>Años desde el año base</translation>
    </message>
    <message>
      <source>Years must be between 1900 and 2200. Write all four digits.</source>
      <translation>Los años deben estar entre 1900 y 2200. Escriba los cuatro dígitos.</translation>
    </message>
    <message>
      <source>Years of schooling</source>
      <translation>Años de estudio</translation>
    </message>
    <message>
      <source>Years removed: {count} ({names}).</source>
      <translation>Años quitados: {count} ({names}).</translation>
    </message>
    <message>
      <source>Years revised: {count} ({names}).</source>
      <translation>Años revisados: {count} ({names}).</translation>
    </message>
    <message>
      <source>Years that are more than {most} years from any table: {count}, between {first} and {last}. Their rates may be far off.</source>
      <translation>Años a más de {most} años de cualquier cuadro: {count}, entre {first} y {last}. Sus tasas pueden tener errores grandes.</translation>
    </message>
    <message>
      <source>Years that are neither clearly tested nor clearly declared: {count}.</source>
      <translation>Años en que no está claro si la alfabetización se midió con prueba o se declaró: {count}.</translation>
    </message>
    <message>
      <source>Young women have the number of children they want, one cohort after another.</source>
      <translation>Las jóvenes tienen el número de hijos que desean, cohorte tras cohorte.</translation>
    </message>
    <message>
      <source>Youngest of a group</source>
      <translation>Los más jóvenes del grupo</translation>
    </message>
    <message>
      <source>Your literacy tables</source>
      <translation>Sus cuadros de alfabetización</translation>
    </message>
    <message>
      <source>Your own groupings are left out. {reason}</source>
      <translation>Se omiten sus grupos propios. {reason}</translation>
    </message>
    <message>
      <source>Your own map of the world could not be read, so this is the built-in map. Choose your file again. {reason}</source>
      <translation>No se pudo leer su mapa del mundo, por lo que se muestra el incorporado. Elija de nuevo su archivo. {reason}</translation>
    </message>
    <message>
      <source>Your tables by level</source>
      <translation>Sus cuadros por nivel</translation>
    </message>
    <message>
      <source>Your work is back. Save it to keep it.</source>
      <translation>Se recuperó su trabajo. Guárdelo para conservarlo.</translation>
    </message>
    <message>
      <source>Your work is still open. Save it, and check your last step.</source>
      <translation>Su trabajo sigue abierto. Guárdelo y revise su último paso.</translation>
    </message>
    <message>
      <source>Youth by year</source>
      <translation>Jóvenes por año</translation>
    </message>
    <message>
      <source>Youth literacy</source>
      <translation>Alfabetización de jóvenes</translation>
    </message>
    <message>
      <source>Youth literacy, 15-24 (%)</source>
      <translation>Alfabetización de jóvenes, 15-24 (%)</translation>
    </message>
    <message>
      <source>Youth literacy, {year} (%)</source>
      <translation>Alfabetización de jóvenes, {year} (%)</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Alejar</translation>
    </message>
    <message>
      <source>[[{kind}]] number {number}: {fault}</source>
      <translation>[[{kind}]] número {number}: {fault}</translation>
    </message>
    <message>
      <source>adult rate below {rate:g}% at the start</source>
      <translation>tasa inicial de adultos menor que {rate:g}%</translation>
    </message>
    <message>
      <source>adults aged {ages}</source>
      <translation>adultos de {ages} años</translation>
    </message>
    <message>
      <source>adults aged {first} and over</source>
      <translation>los adultos de {first} años y más</translation>
    </message>
    <message>
      <source>audit</source>
      <translation>auditoría</translation>
    </message>
    <message>
      <source>built-in</source>
      <translation>incorporada</translation>
    </message>
    <message>
      <source>cell {cell}</source>
      <translation>celda {cell}</translation>
    </message>
    <message>
      <source>column {column}</source>
      <translation>columna {column}</translation>
    </message>
    <message>
      <source>each place counting once</source>
      <translation>cada lugar cuenta una vez</translation>
    </message>
    <message>
      <source>education projection</source>
      <translation>proyección educativa</translation>
    </message>
    <message>
      <source>from row {row}</source>
      <translation>desde la fila {row}</translation>
    </message>
    <message>
      <source>learners a year</source>
      <translation>personas por año</translation>
    </message>
    <message>
      <source>literacy projection</source>
      <translation>proyección de alfabetización</translation>
    </message>
    <message>
      <source>men aged {first} and over</source>
      <translation>los hombres de {first} años y más</translation>
    </message>
    <message>
      <source>men aged {first} to {last}</source>
      <translation>los hombres de {first} a {last} años</translation>
    </message>
    <message>
      <source>over {rate:.1f}%</source>
      <translation>más de {rate:.1f}%</translation>
    </message>
    <message>
      <source>people aged {first} to {last}</source>
      <translation>las personas de {first} a {last} años</translation>
    </message>
    <message>
      <source>persons per year of age</source>
      <translation>personas por edad simple</translation>
    </message>
    <message>
      <source>points</source>
      <translation>puntos</translation>
    </message>
    <message>
      <source>row {row}</source>
      <translation>fila {row}</translation>
    </message>
    <message>
      <source>scenario grid</source>
      <translation>matriz de escenarios</translation>
    </message>
    <message>
      <source>sheet "{name}"</source>
      <translation>hoja “{name}”</translation>
    </message>
    <message>
      <source>the Wittgenstein Centre's figures for {year}</source>
      <translation>cifras del Wittgenstein Centre para {year}</translation>
    </message>
    <message>
      <source>the areas' own populations</source>
      <translation>las poblaciones propias de las áreas</translation>
    </message>
    <message>
      <source>the country</source>
      <translation>el país</translation>
    </message>
    <message>
      <source>the drift from {first} to {last}</source>
      <translation>la evolución de {first} a {last}</translation>
    </message>
    <message>
      <source>the shares of {year}</source>
      <translation>las proporciones de {year}</translation>
    </message>
    <message>
      <source>the survey of {year}</source>
      <translation>encuesta de {year}</translation>
    </message>
    <message>
      <source>the table of {year}</source>
      <translation>cuadro de {year}</translation>
    </message>
    <message>
      <source>to</source>
      <translation>a</translation>
    </message>
    <message>
      <source>under {rate:.1f}%</source>
      <translation>menos de {rate:.1f}%</translation>
    </message>
    <message>
      <source>women aged {first} and over</source>
      <translation>las mujeres de {first} años y más</translation>
    </message>
    <message>
      <source>women aged {first} to {last}</source>
      <translation>las mujeres de {first} a {last} años</translation>
    </message>
    <message>
      <source>young people before they turn 15</source>
      <translation>jóvenes antes de que cumplan 15 años</translation>
    </message>
    <message>
      <source>your urban share</source>
      <translation>la proporción urbana indicada</translation>
    </message>
    <message>
      <source>{base}, edited</source>
      <translation>{base}, con cambios</translation>
    </message>
    <message>
      <source>{base}, free</source>
      <translation>{base}, libre</translation>
    </message>
    <message>
      <source>{below_two:.1f} million</source>
      <translation>{below_two:.1f} millones</translation>
    </message>
    <message>
      <source>{below_two:.1f} years</source>
      <translation>{below_two:.1f} años</translation>
    </message>
    <message>
      <source>{below_two} points</source>
      <translation>{below_two} puntos</translation>
    </message>
    <message>
      <source>{case}, age {ages}: {second:,.0f} persons here, but {first:,.0f} in {place}. Keep one area and one variant.</source>
      <translation>{case}, edad {ages}: {second:,.0f} personas aquí, pero {first:,.0f} en {place}. Deje una sola área y una sola variante.</translation>
    </message>
    <message>
      <source>{case}: There are no figures for this sex. Give the male and the female file together, or a file with both.</source>
      <translation>{case}: No hay cifras de este sexo. Proporcione a la vez los archivos de hombres y de mujeres, o uno que contenga los dos.</translation>
    </message>
    <message>
      <source>{case}: These ages are missing: {ages}. All ages are needed, ending in an open group such as "80+". Is the file cut short?</source>
      <translation>{case}: Faltan estas edades: {ages}. Se necesitan todas, con un grupo abierto final como “80+”. ¿El archivo está incompleto?</translation>
    </message>
    <message>
      <source>{code} ({count:,.0f})</source>
      <translation>{code} ({count:,.0f})</translation>
    </message>
    <message>
      <source>{count:,.0f} million</source>
      <translation>{count:,.0f} millones</translation>
    </message>
    <message>
      <source>{count:,.0f} people of unknown age were left out.</source>
      <translation>Se excluyeron {count:,.0f} personas de edad desconocida.</translation>
    </message>
    <message>
      <source>{count:,.0f} places</source>
      <translation>{count:,.0f} lugares</translation>
    </message>
    <message>
      <source>{count:,.1f} million</source>
      <translation>{count:,.1f} millones</translation>
    </message>
    <message>
      <source>{count:.1f} years</source>
      <translation>{count:.1f} años</translation>
    </message>
    <message>
      <source>{country} has no table here.</source>
      <translation>{country} no tiene cuadro aquí.</translation>
    </message>
    <message>
      <source>{country} has no table yet.</source>
      <translation>{country} aún no tiene cuadro.</translation>
    </message>
    <message>
      <source>{country} has {total:,.0f} people in {year} here, but {expected:,.0f} in the built-in table. Check that the figures are persons, not thousands or percentages, and are for this country.</source>
      <translation>{country} tiene aquí {total:,.0f} habitantes en {year}, pero {expected:,.0f} en el cuadro incorporado. Verifique que las cifras sean personas, no miles ni porcentajes, y que sean de este país.</translation>
    </message>
    <message>
      <source>{country} {year} is open.</source>
      <translation>Se abrió {country} {year}.</translation>
    </message>
    <message>
      <source>{country}, {sex}: those aged {age} in {year} are {after:,.0f}, but the same people were {before:,.0f} a year earlier. Check the figures around that year.</source>
      <translation>{country}, {sex}: las personas de {age} años en {year} son {after:,.0f}, pero un año antes eran {before:,.0f}. Revise las cifras en torno a ese año.</translation>
    </message>
    <message>
      <source>{country}: The years {first} to {last} are missing. Add them, or at least every tenth.</source>
      <translation>{country}: Faltan los años de {first} a {last}. Agréguelos, o al menos uno de cada diez.</translation>
    </message>
    <message>
      <source>{count} a year, {total} in all</source>
      <translation>{count} por año, {total} en total</translation>
    </message>
    <message>
      <source>{count} observations from {first} to {last}</source>
      <translation>{count} observaciones de {first} a {last}</translation>
    </message>
    <message>
      <source>{count} observations from {first} to {last}, as published by UIS</source>
      <translation>{count} observaciones de {first} a {last}, publicadas por el UIS</translation>
    </message>
    <message>
      <source>{count} observations of {last}</source>
      <translation>{count} observaciones de {last}</translation>
    </message>
    <message>
      <source>{count} of {total} places</source>
      <translation>{count} de {total} lugares</translation>
    </message>
    <message>
      <source>{count} of {total} places are on the map.</source>
      <translation>Lugares en el mapa: {count} de {total}.</translation>
    </message>
    <message>
      <source>{count} points</source>
      <translation>{count} puntos</translation>
    </message>
    <message>
      <source>{date}, with the program</source>
      <translation>{date}, con el programa</translation>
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
      <translation>No se pudo quitar {file} ({reason}).</translation>
    </message>
    <message>
      <source>{file} exists already. Replace it?</source>
      <translation>{file} ya existe. ¿Desea reemplazarlo?</translation>
    </message>
    <message>
      <source>{file} has changed since it was read, and the results are still the old table's. To use the new one, press Read Again in step 2.</source>
      <translation>{file} cambió desde que se leyó, y los resultados siguen siendo los del cuadro anterior. Para usar el nuevo, presione “Volver a leer” en el paso 2.</translation>
    </message>
    <message>
      <source>{file} has no observation of {country}. Add a table of your own, or try a newer download.</source>
      <translation>{file} no tiene observaciones de {country}. Agregue un cuadro propio o pruebe con una descarga más reciente.</translation>
    </message>
    <message>
      <source>{file} is damaged.</source>
      <translation>{file} está dañado.</translation>
    </message>
    <message>
      <source>{file} may hold changes that were saved from another window or by someone else.</source>
      <translation>{file} puede contener cambios guardados desde otra ventana o por otra persona.</translation>
    </message>
    <message>
      <source>{file} redefines: {names}.</source>
      <translation>{file} redefine: {names}.</translation>
    </message>
    <message>
      <source>{file} was not written: nothing meets the target.</source>
      <translation>No se creó {file}: nada permite cumplir la meta.</translation>
    </message>
    <message>
      <source>{file} was read as {place}, {year}. Check it in step 2, Initialize.</source>
      <translation>{file} se leyó como {place}, {year}. Revíselo en el paso 2, Inicializar.</translation>
    </message>
    <message>
      <source>{file}: A newer GALP Desktop wrote this file. Update to read it.</source>
      <translation>{file}: Este archivo se creó con una versión más reciente de GALP Desktop. Actualice el programa para leerlo.</translation>
    </message>
    <message>
      <source>{file}: Formulas need a name that ends in .xlsx.</source>
      <translation>{file}: Las fórmulas requieren un nombre que termine en .xlsx.</translation>
    </message>
    <message>
      <source>{file}: Not saved, and nothing was changed. {advice}</source>
      <translation>{file}: No se guardó y no se cambió nada. {advice}</translation>
    </message>
    <message>
      <source>{file}: The file cannot be read ({reason}). Close it in other programs, or copy it to a folder of your own, and try again.</source>
      <translation>{file}: No se puede leer el archivo ({reason}). Ciérrelo en otros programas o cópielo a una carpeta suya, e inténtelo de nuevo.</translation>
    </message>
    <message>
      <source>{file}: The library was written by a newer GALP Desktop. It is left as it is. Open it with that release.</source>
      <translation>{file}: La biblioteca se creó con una versión más reciente de GALP Desktop. Se deja como está. Ábrala con esa versión.</translation>
    </message>
    <message>
      <source>{file}: The list of imported populations is damaged. Delete this file, and import them again.</source>
      <translation>{file}: La lista de poblaciones importadas está dañada. Elimine este archivo e impórtelas de nuevo.</translation>
    </message>
    <message>
      <source>{file}: The list of initial files is damaged or from a newer release. It is left as it is, and changes to the list are not remembered until you delete it.</source>
      <translation>{file}: La lista de archivos iniciales está dañada o es de una versión más reciente. Se deja como está, y los cambios en la lista no se guardarán hasta que usted la elimine.</translation>
    </message>
    <message>
      <source>{file}: The list of what the library holds is damaged. Delete this file, and import your files again.</source>
      <translation>{file}: El índice de la biblioteca está dañado. Elimine este archivo e importe de nuevo los suyos.</translation>
    </message>
    <message>
      <source>{file}: The name must end in .xlsx, .csv or .pdf.</source>
      <translation>{file}: El nombre debe terminar en .xlsx, .csv o .pdf.</translation>
    </message>
    <message>
      <source>{file}: The name must end in {endings}.</source>
      <translation>{file}: El nombre debe terminar en {endings}.</translation>
    </message>
    <message>
      <source>{file}: The name of a scenario file must end in .toml.</source>
      <translation>{file}: El nombre de un archivo de escenario debe terminar en .toml.</translation>
    </message>
    <message>
      <source>{file}: There is no such file. Check its name and its folder.</source>
      <translation>{file}: El archivo no existe. Revise su nombre y su carpeta.</translation>
    </message>
    <message>
      <source>{file}: This is a folder. Choose a file inside it.</source>
      <translation>{file}: Esto es una carpeta. Elija un archivo dentro de ella.</translation>
    </message>
    <message>
      <source>{file}: This is an input file. Choose another name.</source>
      <translation>{file}: Este es un archivo de entrada. Elija otro nombre.</translation>
    </message>
    <message>
      <source>{file}: This stored population is missing or damaged. Import it again, or choose another one.</source>
      <translation>{file}: Esta población guardada falta o está dañada. Impórtela de nuevo o elija otra.</translation>
    </message>
    <message>
      <source>{file}: a survey's table is saved as .csv or .xlsx.</source>
      <translation>{file}: El cuadro de una encuesta se guarda como .csv o .xlsx.</translation>
    </message>
    <message>
      <source>{first} in {start}, {last} in {end}, {total} in all</source>
      <translation>{first} en {start}, {last} en {end}, {total} en total</translation>
    </message>
    <message>
      <source>{first} to {last} runs backwards. Swap the two.</source>
      <translation>El rango de {first} a {last} está invertido. Intercambie los valores.</translation>
    </message>
    <message>
      <source>{first} to {last} years ahead</source>
      <translation>horizonte de {first} a {last} años</translation>
    </message>
    <message>
      <source>{folder}: This folder cannot be written to.</source>
      <translation>{folder}: No se puede escribir en esta carpeta.</translation>
    </message>
    <message>
      <source>{gap:z.2f} points (female minus male)</source>
      <translation>{gap:z.2f} puntos (mujeres menos hombres)</translation>
    </message>
    <message>
      <source>{indicator}, ages {ages}</source>
      <translation>{indicator}, {ages} años</translation>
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
      <translation>{lever}: el máximo en {year}</translation>
    </message>
    <message>
      <source>{lever}: {target}</source>
      <translation>{lever}: {target}</translation>
    </message>
    <message>
      <source>{low} or more</source>
      <translation>{low} o más</translation>
    </message>
    <message>
      <source>{low} to under {high}</source>
      <translation>{low} a menos de {high}</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <source>{name} (other version)</source>
      <translation>{name} (otra versión)</translation>
    </message>
    <message>
      <source>{name} holds {count}</source>
      <translation>{name} contiene {count}</translation>
    </message>
    <message>
      <source>{name} – similar</source>
      <translation>{name} – parecido</translation>
    </message>
    <message>
      <source>{name}, lower bound</source>
      <translation>{name}, límite inferior</translation>
    </message>
    <message>
      <source>{name}, upper bound</source>
      <translation>{name}, límite superior</translation>
    </message>
    <message>
      <source>{name}: {text} Other tables with such a notice: {others}.</source>
      <translation>{name}: {text} Otros cuadros con un aviso similar: {others}.</translation>
    </message>
    <message>
      <source>{new} from {old}</source>
      <translation>{new}, de {old}</translation>
    </message>
    <message>
      <source>{option} cannot be used with --reconcile.</source>
      <translation>{option} no se puede usar con --reconcile.</translation>
    </message>
    <message>
      <source>{option} cannot be used with a project, whose areas have been read already.</source>
      <translation>{option} no se puede usar con un proyecto, cuyas áreas ya se leyeron.</translation>
    </message>
    <message>
      <source>{option} is for files. Give an INPUT, or leave it out to use the library.</source>
      <translation>{option} es para archivos. Indique un INPUT, u omita la opción para usar la biblioteca.</translation>
    </message>
    <message>
      <source>{option} needs --reconcile.</source>
      <translation>{option} requiere --reconcile.</translation>
    </message>
    <message>
      <source>{percent:g}% in {year}</source>
      <translation>{percent:g}% en {year}</translation>
    </message>
    <message>
      <source>{place}   |   Jump-off year: {year}   |   Scenario: {scenario}   |   Population: {source}</source>
      <translation>{place}   |   Año base: {year}   |   Escenario: {scenario}   |   Población: {source}</translation>
    </message>
    <message>
      <source>{place} {year} areas</source>
      <translation>{place} {year} áreas</translation>
    </message>
    <message>
      <source>{place} {year} is in the library.</source>
      <translation>{place} {year} está en la biblioteca.</translation>
    </message>
    <message>
      <source>{place} {year} is open with the table from {old}. Replace that with the batch's table from {new}? The scenarios stay, and Undo brings the table back.</source>
      <translation>{place} {year} está abierto con el cuadro de {old}. ¿Desea reemplazarlo por el del lote, de {new}? Los escenarios se conservan, y Deshacer restituye el cuadro.</translation>
    </message>
    <message>
      <source>{place} {year} keeps its old population. {reason}</source>
      <translation>{place} {year} conserva su población anterior. {reason}</translation>
    </message>
    <message>
      <source>{place}, ages {ages}</source>
      <translation>{place}, {ages} años</translation>
    </message>
    <message>
      <source>{place}, jump-off year {year}. Population: {source}.</source>
      <translation>{place}, año base {year}. Población: {source}.</translation>
    </message>
    <message>
      <source>{place}, jump-off year {year}. Scenario: {scenario}. Population: {source}.</source>
      <translation>{place}, año base {year}. Escenario: {scenario}. Población: {source}.</translation>
    </message>
    <message>
      <source>{place}, {year}, ages {ages}: {rate:.1f}% are literate, and {count} are illiterate.</source>
      <translation>{place}, {year}, {ages} años: el {rate:.1f}% sabe leer y escribir, y los analfabetos suman {count}.</translation>
    </message>
    <message>
      <source>{place}: education in {year}</source>
      <translation>{place}: la educación en {year}</translation>
    </message>
    <message>
      <source>{place}: literacy by area in {year}</source>
      <translation>{place}: alfabetización por área en {year}</translation>
    </message>
    <message>
      <source>{place}: literacy by area, {first}-{last}</source>
      <translation>{place}: alfabetización por área, {first}-{last}</translation>
    </message>
    <message>
      <source>{place}: literacy in {year}</source>
      <translation>{place}: la alfabetización en {year}</translation>
    </message>
    <message>
      <source>{place}: literacy projection, {first}-{last}</source>
      <translation>{place}: proyección de la alfabetización, {first}-{last}</translation>
    </message>
    <message>
      <source>{place}: percent at each level of education</source>
      <translation>{place}: porcentaje en cada nivel educativo</translation>
    </message>
    <message>
      <source>{place}: {figure}</source>
      <translation>{place}: {figure}</translation>
    </message>
    <message>
      <source>{place}: {figure} (imputed)</source>
      <translation>{place}: {figure} (valor imputado)</translation>
    </message>
    <message>
      <source>{place}: {text}</source>
      <translation>{place}: {text}</translation>
    </message>
    <message>
      <source>{question} Use --{option}.</source>
      <translation>{question} Use --{option}.</translation>
    </message>
    <message>
      <source>{rate:.1f}%</source>
      <translation>{rate:.1f}%</translation>
    </message>
    <message>
      <source>{rate:.2f}%</source>
      <translation>{rate:.2f}%</translation>
    </message>
    <message>
      <source>{rate:g}% literate by {year} ({sex}, {ages})</source>
      <translation>{rate:g}% de alfabetos en {year} ({sex}, {ages})</translation>
    </message>
    <message>
      <source>{region}, ages {ages}</source>
      <translation>{region}, {ages} años</translation>
    </message>
    <message>
      <source>{region}, without the countries that lack data</source>
      <translation>{region}, sin los países que carecen de datos</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}</source>
      <translation>{sex}, {ages} años</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}, {years}: {amount:+,.10g} persons at each age in each year.</source>
      <translation>{sex}, edades {ages}, {years}: {amount:+,.10g} personas en cada edad y cada año.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}, {years}: {amount:+,.8g} {unit} at each age in each year.</source>
      <translation>{sex}, edades {ages}, {years}: {amount:+,.8g} {unit} en cada edad y cada año.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}, {years}: {amount:,.10g} learners in each year.</source>
      <translation>{sex}, edades {ages}, {years}: {amount:,.10g} personas alfabetizadas cada año.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}: the total is {total:,.0f}, but its parts add up to {found:,.0f}. Correct the figure that is wrong.</source>
      <translation>{sex}, edades {ages}: el total es {total:,.0f}, pero sus partes suman {found:,.0f}. Corrija la cifra errónea.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}: this figure is missing. Fill it in.</source>
      <translation>{sex}, edades {ages}: falta esta cifra. Complétela.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}: {part:,.0f} illiterate, but only {total:,.0f} in all. Correct one of the two.</source>
      <translation>{sex}, edades {ages}: hay {part:,.0f} analfabetos, pero solo {total:,.0f} personas en total. Corrija una de las dos cifras.</translation>
    </message>
    <message>
      <source>{sex}, ages {ages}: {part:,.0f} literate, but only {total:,.0f} in all. Correct one of the two.</source>
      <translation>{sex}, edades {ages}: hay {part:,.0f} alfabetos, pero solo {total:,.0f} personas en total. Corrija una de las dos cifras.</translation>
    </message>
    <message>
      <source>{sex}, with 80% interval</source>
      <translation>{sex}, con intervalo del 80%</translation>
    </message>
    <message>
      <source>{sex}, {years}: the rate at age 15 is {rate:.5g}%.</source>
      <translation>{sex}, {years}: la tasa a los 15 años es {rate:.5g}%.</translation>
    </message>
    <message>
      <source>{sex}, {years}: the rate at age 15 moves to {rate:.5g}% and stays.</source>
      <translation>{sex}, {years}: la tasa a los 15 años pasa a {rate:.5g}% y se mantiene.</translation>
    </message>
    <message>
      <source>{sex}, ± 2 standard errors</source>
      <translation>{sex}, ± 2 errores estándar</translation>
    </message>
    <message>
      <source>{sex}: 16 fitted cohorts</source>
      <translation>{sex}: 16 cohortes del ajuste</translation>
    </message>
    <message>
      <source>{sex}: ages {ages} were taken as 15+ less the younger groups.</source>
      <translation>{sex}: las edades {ages} se obtuvieron restando a 15+ los grupos más jóvenes.</translation>
    </message>
    <message>
      <source>{sex}: no figures for ages {ages}. Their rates follow the neighbouring groups.</source>
      <translation>{sex}: no hay cifras de las edades {ages}. Sus tasas siguen a los grupos vecinos.</translation>
    </message>
    <message>
      <source>{sex}: no figures were found, so both sexes are projected together.</source>
      <translation>{sex}: no se encontraron cifras, por lo que ambos sexos se proyectan juntos.</translation>
    </message>
    <message>
      <source>{sex}: pooled base</source>
      <translation>{sex}: base combinada</translation>
    </message>
    <message>
      <source>{sex}: the figures were taken as both sexes less the other.</source>
      <translation>{sex}: las cifras se obtuvieron restando el otro sexo al total de ambos.</translation>
    </message>
    <message>
      <source>{sex}: the published rate of 15+ in {year} is {published:.1%}, but its age groups give {rate:.1%} with this population. The projection follows the groups.</source>
      <translation>{sex}: la tasa publicada de 15+ en {year} es {published:.1%}, pero sus grupos de edad dan {rate:.1%} con esta población. La proyección sigue a los grupos.</translation>
    </message>
    <message>
      <source>{sex}: the rate at age 15 steps from {before:.1%} to {after:.1%} in {year}.</source>
      <translation>{sex}: la tasa a los 15 años salta de {before:.1%} a {after:.1%} en {year}.</translation>
    </message>
    <message>
      <source>{sex}: the rate at {ages} is not published. It is derived from 15+ as {rate:.1%}; one point of error in 15+ would move it by {points:.1f} points.</source>
      <translation>{sex}: la tasa de {ages} no está publicada. Se deduce de la de 15+ y resulta {rate:.1%}; un punto de error en 15+ la movería {points:.1f} puntos.</translation>
    </message>
    <message>
      <source>{sex}: the rate of 15+ went from {before:.1%} in {earlier} to {after:.1%} in {year}. Was literacy measured in the same way?</source>
      <translation>{sex}: la tasa de 15 años y más pasó de {before:.1%} en {earlier} a {after:.1%} en {year}. ¿Se midió la alfabetización de la misma manera?</translation>
    </message>
    <message>
      <source>{sex}: the trend at age 15 falls from {first:.1%} to {last:.1%} by {year}.</source>
      <translation>{sex}: la tendencia a los 15 años baja de {first:.1%} a {last:.1%} en {year}.</translation>
    </message>
    <message>
      <source>{sex}: the trend falls, to {rate:.1%} at age 15 in {year}. Check that this is plausible.</source>
      <translation>{sex}: la tendencia baja hasta {rate:.1%} a los 15 años en {year}. Verifique que sea plausible.</translation>
    </message>
    <message>
      <source>{sex}: the trend starts at {trend:.1%} at age 15, but the table has {rate:.1%}.</source>
      <translation>{sex}: la tendencia parte de {trend:.1%} a los 15 años, pero el cuadro da {rate:.1%}.</translation>
    </message>
    <message>
      <source>{sex}: the youngest cohorts are less literate than those before them, but the refined base assumes progress. Check that this is plausible.</source>
      <translation>{sex}: las cohortes más jóvenes están menos alfabetizadas que las anteriores, pero la base refinada supone un avance. Verifique que sea plausible.</translation>
    </message>
    <message>
      <source>{sex}: too few figures to give a rate, so they were left out.</source>
      <translation>{sex}: las cifras no bastan para obtener una tasa, por lo que se excluyeron.</translation>
    </message>
    <message>
      <source>{sex}: trend</source>
      <translation>{sex}: tendencia</translation>
    </message>
    <message>
      <source>{source} is taken as the own population of {area}.</source>
      <translation>{source} se toma como la población propia de {area}.</translation>
    </message>
    <message>
      <source>{source}, interpolated</source>
      <translation>{source}, interpolada</translation>
    </message>
    <message>
      <source>{source}, interpolated, {date}</source>
      <translation>{source}, interpolada, {date}</translation>
    </message>
    <message>
      <source>{source}, {date}</source>
      <translation>{source}, {date}</translation>
    </message>
    <message>
      <source>{status}, rate</source>
      <translation>{status}, tasa</translation>
    </message>
    <message>
      <source>{subject}: {text}</source>
      <translation>{subject}: {text}</translation>
    </message>
    <message>
      <source>{survey} table</source>
      <translation>{survey} cuadro</translation>
    </message>
    <message>
      <source>{target}, for the country</source>
      <translation>{target}, para el país</translation>
    </message>
    <message>
      <source>{target}, in every area</source>
      <translation>{target}, en cada área</translation>
    </message>
    <message>
      <source>{target}: met with no extra effort.</source>
      <translation>{target}: se cumple sin esfuerzo adicional.</translation>
    </message>
    <message>
      <source>{target}: out of reach with this lever.</source>
      <translation>{target}: inalcanzable con esta medida.</translation>
    </message>
    <message>
      <source>{target}: within reach.</source>
      <translation>{target}: alcanzable.</translation>
    </message>
    <message>
      <source>{test}: the rule of {name}</source>
      <translation>{test}: el criterio de {name}</translation>
    </message>
    <message>
      <source>{text}</source>
      <translation>{text}</translation>
    </message>
    <message>
      <source>{title} (interpolated)</source>
      <translation>{title} (interpolación)</translation>
    </message>
    <message>
      <source>{title} (synthetic data)</source>
      <translation>{title} (datos sintéticos)</translation>
    </message>
    <message>
      <source>{unit}: males left, females right</source>
      <translation>{unit}: hombres (izq.), mujeres (der.)</translation>
    </message>
    <message>
      <source>{what} is not given by age. Leave the age out.</source>
      <translation>{what}: no se indica por edad. Omita la edad.</translation>
    </message>
    <message>
      <source>{what} is not given by level. Leave the level out.</source>
      <translation>{what}: no se indica por nivel. Omita el nivel.</translation>
    </message>
    <message>
      <source>{what} is not given by sex. Leave the sex out.</source>
      <translation>{what}: no se indica por sexo. Omita el sexo.</translation>
    </message>
    <message>
      <source>{what}: the age must be the first of a group: {ages}.</source>
      <translation>{what}: la edad debe ser la primera de un grupo: {ages}.</translation>
    </message>
    <message>
      <source>{what}: the rates entered give {entered:.1f} in {year}, where the UN has {usual:.1f}. Check their file and unit.</source>
      <translation>{what}: las tasas ingresadas dan {entered:.1f} en {year}, y la ONU da {usual:.1f}. Revise su archivo y su unidad.</translation>
    </message>
    <message>
      <source>{what}: the scenario gives {given} numbers, but the table has {count} levels. Give one for each level.</source>
      <translation>{what}: el escenario da {given} valores, pero el cuadro tiene {count} niveles. Indique uno por nivel.</translation>
    </message>
    <message>
      <source>{what}: the value must be between {low:,g} and {high:,g}, not {value:,g}.</source>
      <translation>{what}: el valor debe estar entre {low:,g} y {high:,g}; se indicó {value:,g}.</translation>
    </message>
    <message>
      <source>{year} or earlier</source>
      <translation>{year} o antes</translation>
    </message>
    <message>
      <source>{year}: broad age groups</source>
      <translation>{year}: grandes grupos de edad</translation>
    </message>
    <message>
      <source>{year}: five-year age groups</source>
      <translation>{year}: grupos quinquenales de edad</translation>
    </message>
    <message>
      <source>{year}: gender parity</source>
      <translation>{year}: paridad de género</translation>
    </message>
  </context>
</TS>