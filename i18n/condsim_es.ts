<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>CondSim</name>
<message>
<location filename="../core/i18n.py" />
<source>This text is a translation.</source>
<extracomment>Shown in every help text and report. Say who or what made the translation.</extracomment>
<translatorcomment>machine-translated</translatorcomment>
<translation>Traducción automática del inglés, sin revisión humana. En caso de duda, vale el texto en inglés.</translation>
</message>
<message>
<location filename="../core/i18n.py" />
<source>1,000</source>
<extracomment>One thousand, with the mark that groups digits. Decimals take a point, so the mark cannot be one.</extracomment>
<translatorcomment>machine-translated</translatorcomment>
<translation>1 000</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>Block values and probabilities</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valores y probabilidades por bloque</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>support, upscaling, average, units, smu</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>soporte, cambio de soporte, promedio, unidades, smu</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>Aggregates every realization into square blocks, and counts how often each exceeds a threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Agrega cada realización en bloques cuadrados, y cuenta cuántas veces cada uno supera un umbral.</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>A block on the site's edge counts only its cells with data, in its value and in its area. A cell cut by a block's edge is shared by area.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un bloque del borde del sitio solo cuenta sus celdas con datos, tanto en su valor como en su superficie. Una celda cortada por el borde de un bloque se reparte por superficie.</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>Realizations of categories give each one's share, in a band of its own. Codes are never averaged.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones de categorías dan la fracción de cada una, en su propia banda. Los códigos nunca se promedian.</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>Realizations by block</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones por bloque</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>One band for each realization. Edge blocks fill whole pixels, so take areas from this algorithm's numbers.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una banda por realización. Los bloques del borde ocupan píxeles enteros, así que tome las superficies de las cifras de este algoritmo.</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>Blocks as polygons</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Bloques como polígonos</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>Each block with data, with its distribution, its probability and the Monte Carlo error of that.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada bloque con datos, con su distribución, su probabilidad y el error de Monte Carlo de esta.</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>Block model for ParaView</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Modelo de bloques para ParaView</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>The blocks with the same fields, as a VTK file.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los bloques con los mismos campos, como archivo VTK.</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>There is no THRESHOLD, so no probability is mapped.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No hay THRESHOLD, así que no se genera un mapa de probabilidad.</translation>
</message>
<message>
<location filename="../core/analyses/blocks.py" />
<source>{variable}: {count} {count:realization|realizations}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: {count} {count:realización|realizaciones}</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>Categories have shares, but no other STATISTIC. Leave it at 'mean', or choose a CATEGORY.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las categorías tienen fracciones, pero ningún otro STATISTIC. Déjelo en 'mean', o elija una CATEGORY.</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>{variable} in {size:g} × {size:g} blocks</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable} en bloques de {size:g} × {size:g}</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>{subject}: realizations of the commonest category</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{subject}: realizaciones de la categoría más frecuente</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>{subject}: shares</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{subject}: fracciones</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>{subject}: probability of a share {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{subject}: probabilidad de una fracción {threshold}</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>{subject}: largest share</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{subject}: fracción mayor</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>{variable}: shares by zone</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: fracciones por zona</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>The table by realization needs a CATEGORY, and is not written.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La tabla por realización necesita una CATEGORY, y no se escribe.</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>For categories, THRESHOLD applies to a unit's share of each: from 0 to 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con categorías, THRESHOLD se aplica a la fracción de cada una en la unidad: de 0 a 1.</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>Shares of all units together: {shares}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracciones en el conjunto de las unidades: {shares}.</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>Category</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Categoría</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>Percent of all zones</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Porcentaje de todas las zonas</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>Each category's share of each zone, averaged over the realizations.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracción de cada categoría en cada zona, promediada sobre las realizaciones.</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>The zones</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las zonas</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>Each category's share, with its 90% interval.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracción de cada categoría, con su intervalo del 90%.</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>The chance that its share is {threshold}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de que su fracción esté {threshold}.</translation>
</message>
<message>
<location filename="../core/analyses/category_shares.py" />
<source>Zone</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Zona</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>neither</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ninguno</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>only {name}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>solo {name}</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>both</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ambos</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>How many units are {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuántas unidades están {threshold}</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Left, each realization gives one share. Right, the units' values in all realizations, but the outer 1%.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A la izquierda, cada realización da una fracción. A la derecha, los valores de las unidades en todas las realizaciones, salvo el 1% más extremo.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>units {threshold} (%)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>unidades {threshold} (%)</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>share of realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>fracción de realizaciones</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>value of a unit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>valor de una unidad</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>share of units</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>fracción de unidades</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Which units change class</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Qué unidades cambian de clase</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Probability of each unit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de cada unidad</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>A unit is flagged if its probability is at least {cutoff:g}. Red units are flagged only by {first}, blue ones only by {second}, and yellow ones by both.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una unidad se señala si su probabilidad es al menos {cutoff:g}. Las rojas las señala solo {first}, las azules solo {second}, y las amarillas ambos.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Class</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Clase</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Flagged by</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Señalada por</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Units</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidades</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>The probability of being {threshold}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de estar {threshold}.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Compare two sets of realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Comparar dos conjuntos de realizaciones</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>models, sensitivity, units, classification, remediation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>modelos, sensibilidad, unidades, clasificación, remediación</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Shows whether the choice of a model changes how many units exceed a threshold, and which.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestra si la elección del modelo cambia cuántas unidades superan un umbral, y cuáles.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Both stacks must have the same cells. The new field class is 0 where neither flags a unit, 1 or 2 where only the first or the other does, and 3 where both do. The field distinct is 1 where the two probabilities differ by more than two Monte Carlo errors.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ambas pilas deben tener las mismas celdas. El nuevo campo class vale 0 donde ninguna señala la unidad, 1 o 2 donde solo lo hace la primera o la otra, y 3 donde lo hacen ambas. El campo distinct vale 1 donde las dos probabilidades difieren en más de dos errores de Monte Carlo.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Share of the units that exceed the threshold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracción de las unidades que superan el umbral</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Share that exceed it in the other stack</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracción que lo supera en la otra pila</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Number of units that change class</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Número de unidades que cambian de clase</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Other realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Otras realizaciones</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Of the same site, from another model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Del mismo sitio, con otro modelo.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Flag a unit at a probability of at least</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Señalar una unidad con probabilidad de al menos</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>A unit is flagged if its chance of exceeding reaches this, from 0 to 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una unidad se marca si su probabilidad de superarlo alcanza este valor, de 0 a 1.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Name of the first stack</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Nombre de la primera pila</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>For the legend and report. Empty: its file's.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para la leyenda y el informe. Vacío: el de su archivo.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Name of the other stack</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Nombre de la otra pila</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Units by class</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidades por clase</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>The units, with both means and probabilities.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las unidades, con ambas medias y probabilidades.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>PROBABILITY must be above 0 and at most 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>PROBABILITY debe ser mayor que 0 y como máximo 1.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>The {statistic} of {variable} is {threshold} in {first} of the {count} units by {name}, and in {second} by {other}. At a probability of {cutoff:g}, {changes} {changes:unit changes|units change} class, {clear} of them by more than two Monte Carlo errors.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El {statistic} de {variable} está {threshold} en {first} de las {count} unidades según {name}, y en {second} según {other}. Con una probabilidad de {cutoff:g}, {changes} {changes:unidad cambia|unidades cambian} de clase, {clear} de ellas por más de dos errores de Monte Carlo.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>Units whose {statistic} of {variable} is {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidades cuyo {statistic} de {variable} está {threshold}</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>the first stack</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>la primera pila</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>the second stack</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>la segunda pila</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>The two stacks must have the same cells and CRS. Simulate both with one MASK, EXTENT and CELL_SIZE.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las dos pilas deben tener las mismas celdas y el mismo SRC. Simule ambas con los mismos MASK, EXTENT y CELL_SIZE.</translation>
</message>
<message>
<location filename="../core/analyses/compare.py" />
<source>One stack is of '{first}', and the other of '{second}'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una pila es de '{first}' y la otra de '{second}'.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Probability of connecting to the source</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de conexión con la fuente</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>area of the body ({unit})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>superficie del cuerpo ({unit})</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>share of the ground in such bodies</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>fracción del terreno en esos cuerpos</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Mean area of the body ({unit})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie media del cuerpo ({unit})</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>A cell's body is averaged over the realizations in which it is part of one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El cuerpo de una celda se promedia sobre las realizaciones en las que forma parte de alguno.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>The source is black, and receptors are blue. </source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fuente va en negro, y los receptores en azul. </translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>The receptors</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los receptores</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Receptor</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Receptor</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Chance of a connection</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de conexión</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>The bodies</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los cuerpos</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Bodies end at the edge of the site, so those that reach it may be larger.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los cuerpos terminan en el borde del sitio, así que los que lo alcanzan pueden ser mayores.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>largest body ({unit})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cuerpo mayor ({unit})</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>connected to the source ({unit})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>conectado con la fuente ({unit})</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Connected</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Conectadas</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Disconnected</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Desconectadas</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Connectivity</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Conectividad</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>pathway, source, receptor, bodies, clusters, percolation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>vía de exposición, fuente, receptor, cuerpos, agrupaciones, percolación</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Finds the chance that a category, or ground past a threshold, connects a source to a receptor.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Calcula la probabilidad de que una categoría, o el terreno que pasa un umbral, conecte una fuente con un receptor.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>It maps each cell's chance of being connected to the source, and measures the connected bodies. Several features count as one source, and reaching any receptor is a connection.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cartografía la probabilidad de que cada celda esté conectada con la fuente, y mide los cuerpos conexos. Varios objetos cuentan como una sola fuente, y alcanzar cualquier receptor es una conexión.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>If you know that the two are connected, or that they are not, keep only the realizations that agree. They are a simulation under that constraint.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Si sabe que ambos están conectados, o que no lo están, conserve solo las realizaciones que concuerdan. Son una simulación con esa restricción.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Chance that the source connects to a receptor</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de que la fuente se conecte con un receptor</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Number of realizations that meet the constraint</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Número de realizaciones que cumplen la restricción</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Their share</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Su fracción</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Area connected to the source (square map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie conectada con la fuente (unidades de mapa al cuadrado)</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Area of the largest body (square map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie del cuerpo mayor (unidades de mapa al cuadrado)</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Number of bodies</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Número de cuerpos</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Source</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fuente</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Points, lines or polygons. Empty: only measure the bodies.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntos, líneas o polígonos. Vacío: solo medir los cuerpos.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Points, lines or polygons, such as wells or a river.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntos, líneas o polígonos, como pozos o un río.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Cells connect by their</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las celdas se conectan por</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>'edges' joins a cell to its four neighbours, and 'corners' also to the four diagonal ones.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'edges' (lados) une una celda con sus cuatro vecinas, y 'corners' (esquinas) también con las cuatro diagonales.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Edges</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lados</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Edges and corners</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lados y esquinas</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Keep realizations that are</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones que se conservan</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Whether the accepted realizations are those that connect source and receptor, or the others.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Si se aceptan las realizaciones que conectan la fuente con el receptor, o las demás.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Probability of connection</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de conexión</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>That each cell is connected to the source.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De que cada celda esté conectada con la fuente.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Area of the body</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie del cuerpo</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>The mean area of each cell's body in square map units, over the realizations in which it is part of one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La superficie media del cuerpo de cada celda, en unidades de mapa al cuadrado, sobre las realizaciones en las que forma parte de alguno.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Accepted realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones aceptadas</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>A stack of the realizations that are kept. It needs a source and a receptor.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una pila con las realizaciones conservadas. Necesita una fuente y un receptor.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Bodies by realization</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuerpos por realización</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>A row for each realization, with the number of bodies and their areas in square map units.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una fila por realización, con el número de cuerpos y sus superficies en unidades de mapa al cuadrado.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>A RECEPTOR needs a SOURCE.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un RECEPTOR necesita una fuente en SOURCE.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>The source lies outside the ground with {subject} in every realization.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fuente queda fuera del terreno con {subject} en todas las realizaciones.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Over all realizations, the area connected to the source is {area}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En el conjunto de las realizaciones, la superficie conectada con la fuente es de {area}.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Probability: connected to the source through {subject}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad: conexión con la fuente a través de {subject}</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>There is no SOURCE, so no probability is mapped.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No hay SOURCE, así que no se genera un mapa de probabilidad.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>There is no RECEPTOR, so no realizations are selected.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No hay RECEPTOR, así que no se selecciona ninguna realización.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>The number of bodies with {subject} is {count}, and the largest covers {area}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El número de cuerpos con {subject} es {count}, y el mayor cubre {area}.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Connection is judged between cells of {size:g}, that share {contact}. Narrower necks and barriers are not seen.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La conexión se evalúa entre celdas de {size:g} que comparten {contact}. No se detectan pasos ni barreras más estrechos.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>an edge</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un lado</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>an edge or a corner</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un lado o una esquina</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>{subject}: mean area of the body (square map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{subject}: superficie media del cuerpo (unidades de mapa al cuadrado)</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>{subject}: bodies</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{subject}: cuerpos</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Connectivity of the ground with {subject}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Conectividad del terreno con {subject}</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Say which cells connect, by either a CATEGORY or a THRESHOLD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique qué celdas se conectan, mediante CATEGORY o bien THRESHOLD.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source> or </source>
<translatorcomment>machine-translated</translatorcomment>
<translation> o </translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>{name} touches no cell with data ({bounds}). Check its CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} no toca ninguna celda con datos ({bounds}). Revise su SRC.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>on no cell with data, and left out</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>fuera de las celdas con datos, y se omiten</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>The chance that {subject} connects the source to a receptor is {chance}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad de que {subject} conecte la fuente con un receptor es {chance}.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>No realization is {keep}, so OUTPUT is not written, and any older file there remains.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna realización es del tipo {keep}, así que OUTPUT no se escribe y se conserva cualquier archivo anterior.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>{count} {count:realization is|realizations are} {keep}, and {count:was|were} kept: {rate:.1%}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:realización es|realizaciones son} del tipo {keep} y se {count:conservó|conservaron}: {rate:.1%}.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>Only {count} {count:realization was|realizations were} kept, too few to analyse. Simulate more.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Solo se {count:conservó|conservaron} {count} {count:realización|realizaciones}, muy poco para un análisis. Simule más.</translation>
</message>
<message>
<location filename="../core/analyses/connectivity.py" />
<source>{variable}: {count} {keep} {count:realization|realizations}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: {count} {count:realización|realizaciones} del tipo {keep}</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>THICKNESS and DENSITY must be above zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>THICKNESS y DENSITY deben ser mayores que cero.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>The lengths have no known unit, so the tonnage takes them as metres. Give MAP_UNIT.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las longitudes no tienen unidad conocida, así que el tonelaje las toma como metros. Indique MAP_UNIT.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Tonnage</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tonelaje</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Mean grade</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ley media</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Tonnage × grade</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tonelaje × ley</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Metal</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Metal</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>cut-off of {variable}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ley de corte de {variable}</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>What each cut-off selects: the mean of the realizations, within their 90% interval.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lo que selecciona cada ley de corte: la media de las realizaciones, dentro de su intervalo del 90%.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Tonnage is volume × density: tonnes for t/m³, with levels or in metres. The grade is over the realizations that have such ground. The curves assume that every unit's true grade is known when it is selected.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El tonelaje es volumen × densidad: toneladas para t/m³, con niveles o en metros. La ley se calcula sobre las realizaciones que tienen ese terreno. Las curvas suponen que la ley real de cada unidad se conoce al seleccionarla.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Cut-off</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ley de corte</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Unit of the grade</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidad de la ley</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>With percent or ppm (mg/kg, g/t), metal is in the tonnage's unit. With none, it is tonnage × grade.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con percent o ppm (mg/kg, g/t), el metal va en la unidad del tonelaje. Con none, es tonelaje × ley.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>None</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguno</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Percent</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Porcentaje</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Parts per million</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Partes por millón</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Grade and tonnage curves</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Curvas tonelaje-ley</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>grade, tonnage, metal, cut-off, resources, recoverable</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ley, tonelaje, metal, ley de corte, recursos, recuperables</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Measures the area, tonnage, mean grade and metal above a series of cut-offs, each with its 90% interval.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mide la superficie, el tonelaje, la ley media y el metal por encima de una serie de leyes de corte, cada uno con su intervalo del 90%.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Set the block size to the smallest unit that can be mined or dug. Selecting single cells promises a higher grade than can be had.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Use como tamaño de bloque la unidad más pequeña que se pueda explotar o excavar. Seleccionar celdas individuales promete una ley más alta que la alcanzable.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Cut-offs</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Leyes de corte</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>In the data's unit, such as 200, 500, 720. Empty: about twenty round levels.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En la unidad de los datos, como 200, 500, 720. Vacío: unos veinte niveles redondos.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>The side of the squares that are selected. Empty: single cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El lado de los cuadrados que se seleccionan. Vacío: celdas individuales.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Thickness (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Espesor (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Of the layer that the values stand for.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De la capa que representan los valores.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Density</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Densidad</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Mass per cubic map unit: in t/m³ for tonnes. With levels it is in t/m³, whatever the map unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Masa por unidad cúbica del mapa: en t/m³ para obtener toneladas. Con niveles va en t/m³, sea cual sea la unidad del mapa.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Curves</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Curvas</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>A row for each cut-off, with the area, tonnage, grade and metal, and their 90% intervals.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una fila por ley de corte, con la superficie, el tonelaje, la ley y el metal, y sus intervalos del 90%.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>A stack with levels has its own thickness. Leave THICKNESS out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una pila con niveles tiene su propio espesor. Omita THICKNESS.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>single cells of {size:g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>celdas individuales de {size:g}</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>blocks of {size:g} × {size:g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>bloques de {size:g} × {size:g}</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>The curves select {support}, at a density of {density:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las curvas seleccionan {support}, con una densidad de {density:g}.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>The curves select {support}, in a layer {thickness:g} thick of density {density:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las curvas seleccionan {support}, en una capa de espesor {thickness:g} y densidad {density:g}.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>The ground {threshold} covers {area}, and its tonnage is {tonnage}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El terreno {threshold} cubre {area}, y su tonelaje es {tonnage}.</translation>
</message>
<message>
<location filename="../core/analyses/curves.py" />
<source>Grade and tonnage of {variable}, by {support}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tonelaje y ley de {variable}, por {support}</translation>
</message>
<message>
<location filename="../core/analyses/digging/exceedances.py" />
<source>under excluded ground</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>bajo terreno excluido</translation>
</message>
<message>
<location filename="../core/analyses/digging/exceedances.py" />
<source>in no unit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>en ninguna unidad</translation>
</message>
<message>
<location filename="../core/analyses/digging/exceedances.py" />
<source>its unit is not dug</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>su unidad no se excava</translation>
</message>
<message>
<location filename="../core/analyses/digging/goal.py" />
<source>No plan brings the mean within the threshold with 95% confidence in: {names}. Too much lies under EXCLUDE or outside the units, or the BACKFILL is too high.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ningún plan deja la media dentro del umbral con un 95% de confianza en: {names}. Queda demasiado bajo EXCLUDE o fuera de las unidades, o BACKFILL es demasiado alto.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>What to dig</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Qué excavar</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Goal</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Objetivo</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>'units' judges each unit by itself. 'residual' digs the least that makes the mean comply afterwards.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'units' juzga cada unidad por sí sola. 'residual' excava lo mínimo para que después la media cumpla.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Dig the units that fail</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excavar las unidades que incumplen</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Make the residual mean comply</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hacer que la media residual cumpla</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Dig at a probability of at least</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excavar con probabilidad de al menos</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>A unit is dug if its chance of failing reaches this, from 0 to 1. Empty: 0.5, or the costs' ratio.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una unidad se excava si su probabilidad de incumplir alcanza este valor, de 0 a 1. Vacío: 0.5, o el cociente de los costos.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Cost of digging</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Costo de excavar</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Of digging one square map unit, or with levels a cubic one, in any currency. Give both costs, or neither.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De excavar una unidad de mapa al cuadrado, o con niveles una al cubo, en cualquier moneda. Indique ambos costos, o ninguno.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Cost of missing</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Costo de omitir</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Of leaving one square map unit of a failing unit in the ground, in the same currency.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De dejar en el terreno una unidad de mapa al cuadrado de una unidad que incumple, en la misma moneda.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Dig every measured exceedance</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excavar toda superación medida</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Adds the units that hold one, whatever their chance.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Añade las unidades que contienen una, sea cual sea su probabilidad.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Value of the backfill</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valor del relleno</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>In the data's unit. It replaces the dug ground in the mean afterwards. That of further variables is 0.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En la unidad de los datos. Sustituye al terreno excavado en la media posterior. El de las demás variables es 0.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Exposure areas</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Áreas de exposición</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Polygons, such as gardens, whose means must each comply as the site's does.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Polígonos, como jardines, cuyas medias deben cumplir cada una igual que la del sitio.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Ground that cannot be dug</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Terreno que no se puede excavar</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Polygons, such as buildings. What stays under them is reported.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Polígonos, como edificios. Se informa de lo que queda bajo ellos.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Least width (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Anchura mínima (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>Narrower gaps are dug, and narrower parts left. Parts that the goal or an exceedance needs are widened.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los huecos más estrechos se excavan, y las partes más estrechas se dejan. Las partes que exige el objetivo o una superación se ensanchan.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>BACKFILL and MIN_WIDTH must be numbers.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>BACKFILL y MIN_WIDTH deben ser números.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>GOAL=residual makes every variable comply, so it needs COMBINE=any.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>GOAL=residual hace cumplir a todas las variables, así que necesita COMBINE=any.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>With DIRECTION=below, GOAL=residual needs a BACKFILL, and takes one variable.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con DIRECTION=below, GOAL=residual necesita un BACKFILL, y admite una sola variable.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>No polygon of {name} lies on the site ({bounds}). Check its CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ningún polígono de {name} cae en el sitio ({bounds}). Revise su SRC.</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>The site</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El sitio</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>no data, so they get no result and are in no total</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin datos, así que no reciben resultado ni entran en ningún total</translation>
</message>
<message>
<location filename="../core/analyses/digging/options.py" />
<source>partly without data, and judged by the rest</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>en parte sin datos, y se evalúan por el resto</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Digging {units} {units:unit|units} removes {removed}, and leaves {left} of failing units. The chance of missing any is {chance}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excavar {units} {units:unidad|unidades} retira {removed}, y deja {left} de unidades que incumplen. La probabilidad de dejar alguna es {chance}.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>It leaves {count} measured {count:exceedance|exceedances}: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Deja {count} {count:superación medida|superaciones medidas}: {names}.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>It leaves no measured exceedance on the site.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No deja ninguna superación medida en el sitio.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Afterwards the site's mean of {variable} is {mean}, with a 95% limit of {bound}, so by its mean the site {verdict}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Después, la media de {variable} en el sitio es {mean}, con un límite del 95% de {bound}, así que por su media el sitio {verdict}.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>These exposure areas do not comply: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estas áreas de exposición no cumplen: {names}.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Every exposure area complies.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Todas las áreas de exposición cumplen.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>The ground left alone averages {mean}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El terreno que no se toca tiene una media de {mean}.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>That is {threshold}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Eso está {threshold}.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>The plan removes {share:.0%} of the {variable}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El plan retira el {share:.0%} de {variable}.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>{area} cannot be dug, and averages {mean}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se pueden excavar {area}, con una media de {mean}.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>No unit's decision lies within the Monte Carlo error.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La decisión de ninguna unidad queda dentro del error de Monte Carlo.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>The decision of {count} {count:unit|units} lies within the Monte Carlo error, so another seed may change it. The field unsure marks them. {half:,} realizations would settle about half of them, and {most:,} nine in ten. For the rest, digging and leaving are about as good.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La decisión de {count} {count:unidad|unidades} queda dentro del error de Monte Carlo, así que otra semilla puede cambiarla. El campo unsure las marca. {half:,} realizaciones resolverían cerca de la mitad, y {most:,} nueve de cada diez. En las demás, excavar y dejar valen casi lo mismo.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>complies</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cumple</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>does not comply</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>no cumple</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>After the dig</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tras la excavación</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Of what is dug, {area} does not fail.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De lo excavado, sí cumplen {area}.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Measured exceedances that stay</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superaciones medidas que quedan</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Sample</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestra</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Result</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Resultado</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Why it stays</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por qué queda</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>None.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>The samples are not known, so none can be listed.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se conocen las muestras, así que no se puede enumerar ninguna.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>These lie outside the site, and have {variable} {threshold}: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estas caen fuera del sitio, y tienen {variable} {threshold}: {names}.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Dig to this {axis}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excavar hasta esta {axis}</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Dig the red units</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excave las unidades rojas</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Highest probability of failing at any level</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mayor probabilidad de incumplir en algún nivel</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Probability of failing</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de incumplir</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Hatched ground cannot be dug.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El terreno rayado no se puede excavar.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Blue lines are the exposure areas.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las líneas azules son las áreas de exposición.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Crosses mark the units that another seed may decide otherwise.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las cruces marcan las unidades que otra semilla puede decidir de otro modo.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Means of {variable}, each with its one-sided 95% limit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Medias de {variable}, cada una con su límite unilateral del 95%.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Size</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tamaño</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Dug</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excavado</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Before</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Antes</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Left alone</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin tocar</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Límite</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Afterwards</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Después</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Too many to list: see OUTPUT_OUTLINES.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Demasiados para enumerarlos: vea OUTPUT_OUTLINES.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>The outlines to dig</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los contornos que excavar</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Area</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Corners, as x y</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Vértices, como x y</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>removed</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>retirado</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>this plan</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>este plan</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>failing ground left</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>terreno que incumple y queda</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>chance of missing any unit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>probabilidad de omitir alguna unidad</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>The trade-off</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El compromiso</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>A lower cut-off digs more and leaves less. The band is the 90% interval.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con un corte más bajo se excava más y queda menos. La banda es el intervalo del 90%.</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Removed ({unit})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Retirado ({unit})</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Left</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Restante</translation>
</message>
<message>
<location filename="../core/analyses/digging/report.py" />
<source>Chance of missing any</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de omitir alguna</translation>
</message>
<message>
<location filename="../core/analyses/digging/rule.py" />
<source>Give either PROBABILITY, or both COST_DIG and COST_MISS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique PROBABILITY, o bien COST_DIG y COST_MISS.</translation>
</message>
<message>
<location filename="../core/analyses/digging/rule.py" />
<source>COST_DIG and COST_MISS must be above zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>COST_DIG y COST_MISS deben ser mayores que cero.</translation>
</message>
<message>
<location filename="../core/analyses/digging/rule.py" />
<source>PROBABILITY must be above 0 and at most 1, such as 0.5.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>PROBABILITY debe ser mayor que 0 y como máximo 1, por ejemplo 0.5.</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>Probability of exceeding a threshold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de superar un umbral</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>exceedance, threshold, area</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>excedencia, umbral, superficie</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>Maps the share of the realizations in which each cell exceeds a threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cartografía la fracción de las realizaciones en que cada celda supera un umbral.</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>The area that exceeds it is measured in every realization, which gives its mean and its 90% interval.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La superficie que lo supera se mide en cada realización, lo que da su media y su intervalo del 90%.</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>With R realizations, a probability of 0 means below 3/R, not impossible.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con R realizaciones, una probabilidad de 0 significa menor que 3/R, no imposible.</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>Further thresholds</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Otros umbrales</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>In the data's unit, such as 200, 720. Each adds a band, and a line in the log.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En la unidad de los datos, como 200, 720. Cada uno añade una banda, y una línea en el registro.</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>Probability</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>Each cell's chance of exceeding the threshold, from 0 to 1, with a band for each threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad de cada celda de superar el umbral, de 0 a 1, con una banda por umbral.</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>Monte Carlo error</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Error de Monte Carlo</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>The standard error of each probability; 3/R where it is 0 or 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El error estándar de cada probabilidad; 3/R donde esta es 0 o 1.</translation>
</message>
<message>
<location filename="../core/analyses/probability.py" />
<source>Give a CATEGORY or a THRESHOLD, not both.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique CATEGORY o THRESHOLD, no ambos.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>SPACING must be above zero, and Z_FACTOR a number other than zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SPACING debe ser mayor que cero, y Z_FACTOR un número distinto de cero.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>A SPACING of {spacing:g} gives over {limit:,} points. Use a wider one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un SPACING de {spacing:g} da más de {limit:,} puntos. Use uno mayor.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>promedio</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>distance along the line</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>distancia a lo largo de la línea</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>The profiles</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los perfiles</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Grey lines are single realizations, and are as rough as the ground. The blue mean is smoother, and so too short. The band holds 90% of the realizations.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las líneas grises son realizaciones individuales, tan rugosas como el terreno. La media, en azul, es más suave y por eso demasiado corta. La banda contiene el 90% de las realizaciones.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Line {row}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Línea {row}</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>The lengths</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las longitudes</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Line</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Línea</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Flat</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En planta</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Over the mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sobre la media</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>To order</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A pedir</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>All lines together. Their errors partly cancel, so one order for all is less than the sum of the orders.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Todas las líneas juntas. Sus errores se compensan en parte, así que un solo pedido para todas es menor que la suma de los pedidos.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>total length</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>longitud total</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Skip the line</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Omitir la línea</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Bridge the gap</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Salvar el hueco</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Length of draped lines</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Longitud de líneas sobre el relieve</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>cable, pipeline, length, drape, bathymetry</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cable, tubería, longitud, tendido, batimetría</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Lays each line over every realization of a surface, and gives the length to order.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tiende cada línea sobre todas las realizaciones de una superficie, y da la longitud que hay que pedir.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>A cable follows the rough bed, so its length over the mean or kriged surface (len_smooth) is too short. Order len_order to have enough with the confidence that you choose.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un cable sigue el fondo rugoso, así que su longitud sobre la superficie media o de kriging (len_smooth) se queda corta. Pida len_order para tener suficiente con la confianza que elija.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Lengths grow as the spacing shrinks. Use the span that the cable can bridge, and cells no larger.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las longitudes crecen al reducir el espaciado. Use el vano que el cable puede salvar, y celdas no mayores que él.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Total length (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Longitud total (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Total length to order</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Longitud total a pedir</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Total length over the mean surface</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Longitud total sobre la superficie media</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Lines</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Líneas</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>The routes to measure, such as a cable or a pipeline, in any CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las rutas que se miden, como un cable o una tubería, en cualquier SRC.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Spacing (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Espaciado (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>The longest step between heights, on the ground, in metres for a stack in degrees. Empty: the cell size.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El paso más largo entre alturas, sobre el terreno, en metros para una pila en grados. Vacío: el tamaño de celda.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Confidence</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Confianza</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>The chance that the length to order is enough, from 0 to 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad de que la longitud a pedir sea suficiente, de 0 a 1.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Z factor</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Factor Z</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Turns heights into map units: 0.3048 for feet over metres.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Convierte las cotas a unidades de mapa: 0.3048 para pies sobre metros.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Lines that cross NoData</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Líneas que cruzan NoData</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>'skip' gives them no length. 'bridge' runs straight across, which gives the least that they can be.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'skip' no les da longitud. 'bridge' cruza en línea recta, lo que da la menor longitud posible.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Lines with lengths</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Líneas con longitudes</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>The lines with their own fields, and len_mean, len_p05, len_p50, len_p95 and len_order in map units.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las líneas con sus propios campos, y len_mean, len_p05, len_p50, len_p95 y len_order en unidades de mapa.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>CONFIDENCE is a probability between 0 and 1, such as 0.95.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>CONFIDENCE es una probabilidad entre 0 y 1, como 0.95.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Lengths over {variable}, at a spacing of {spacing:g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Longitudes sobre {variable}, con un espaciado de {spacing:g}</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>The draped length of {count} of {total} {total:line|lines} is {length}. Order {order} to have enough with {confidence:.4g}% confidence. Over the mean surface it would seem {smooth}. Heights were read at most {spacing:g} apart: a rough surface lengthens as the spacing shrinks.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La longitud sobre el relieve de {count} de {total} {total:línea|líneas} es {length}. Pida {order} para tener suficiente con una confianza del {confidence:.4g}%. Sobre la superficie media parecería {smooth}. Las cotas se leyeron cada {spacing:g} como máximo: una superficie rugosa se alarga al reducir el espaciado.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Relief finer than the cells is extrapolated from theirs. For this SPACING, simulate smaller ones.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El relieve más fino que las celdas se extrapola del de ellas. Para este SPACING, simule celdas más pequeñas.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>This CONFIDENCE needs at least {needed:,.0f} realizations. With {count}, the length to order is rough, and tends to be short.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Este valor de CONFIDENCE requiere al menos {needed:,.0f} realizaciones. Con {count}, la longitud a pedir es imprecisa y tiende a quedarse corta.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>No line lies wholly on cells with data. Check the CRS, clip the lines, or set GAPS=bridge.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna línea queda por completo sobre celdas con datos. Revise el SRC, recorte las líneas, o ponga GAPS=bridge.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>crossing NoData, so they get no length and are in no total</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cruzan NoData, así que no reciben longitud ni entran en ningún total</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>they run straight across NoData, so their true length is greater</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>atraviesan NoData en línea recta, así que su longitud real es mayor</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>The stack is under four cells wide, too narrow to show how rough it is between them, so the lengths are too short. Simulate a wider strip, or smaller cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La pila tiene menos de cuatro celdas de ancho, demasiado poco para mostrar la rugosidad entre ellas, así que las longitudes se quedan cortas. Simule una franja más ancha, o celdas más pequeñas.</translation>
</message>
<message>
<location filename="../core/analyses/profile.py" />
<source>Heights between cell centres are simulated, as rough as the realizations are around them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las alturas entre los centros de las celdas se simulan, tan rugosas como las realizaciones a su alrededor.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Dig plan</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Plan de excavación</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>dig plan, excavation, clean-up, cost, decision</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>plan de excavación, remediación, saneamiento, costo, decisión</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Chooses the units to dig, and says whether the site complies afterwards.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Elige las unidades que excavar, y dice si el sitio cumple después.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>A unit fails if its statistic exceeds the threshold, and is dug if the chance of that reaches a cut-off. Give the cut-off, or two costs: digging pays where the chance is at least their ratio.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una unidad incumple si su estadístico supera el umbral, y se excava si esa probabilidad alcanza un corte. Indique el corte, o dos costos: excavar compensa donde la probabilidad es al menos su cociente.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Or dig the least ground that brings the site's mean under the threshold, with 95% confidence.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>O excave el mínimo terreno que deja la media del sitio bajo el umbral, con un 95% de confianza.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>The units are your polygons, or square blocks. With levels, a block's cover is dug too.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las unidades son sus polígonos, o bloques cuadrados. Con niveles, también se excava lo que cubre un bloque.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Probability at which units are dug</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad a partir de la cual se excava</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Number of units dug</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Número de unidades excavadas</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Area removed (square map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie retirada (unidades de mapa al cuadrado)</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Area of the failing units left (square map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie de las unidades restantes que incumplen (unidades de mapa al cuadrado)</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Area dug that does not fail (square map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie excavada que sí cumple (unidades de mapa al cuadrado)</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Volume dug, with the clean cover (cubic map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Volumen excavado, con la cubierta limpia (unidades de mapa al cubo)</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Volume of the failing units left (cubic map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Volumen de las unidades que incumplen y quedan (unidades de mapa al cubo)</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Volume dug that does not fail (cubic map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Volumen excavado que no incumple (unidades de mapa al cubo)</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Chance of missing any unit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de omitir alguna unidad</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Cost of digging and missing</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Costo de excavar y omitir</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>The site's mean after the dig</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media del sitio tras la excavación</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>1 if that mean complies, on the site and in every exposure area</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>1 si esa media cumple, en el sitio y en cada área de exposición</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Mean of the ground left alone</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media del terreno que no se toca</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Mean of the ground that cannot be dug</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media del terreno que no se puede excavar</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Share of the substance that is removed</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracción de la sustancia que se retira</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Number of measured exceedances left</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Número de superaciones medidas que quedan</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Number of units decided within the Monte Carlo error</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Número de unidades decididas dentro del error de Monte Carlo</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Plan</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Plan</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>The units, with dig set to 1 or 0, and their distributions.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las unidades, con el campo dig en 1 o 0, y sus distribuciones.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Trade-off</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Compromiso</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>What each cut-off removes and leaves.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lo que retira y deja cada corte.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Outlines to dig</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Contornos que excavar</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>The dug units, dissolved and clipped to the site, each with its name, area and corners.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las unidades excavadas, disueltas y recortadas al sitio, cada una con su nombre, superficie y vértices.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Exposure areas with results</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Áreas de exposición con resultados</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Each one's mean before and after the dig, and whether it complies.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La media de cada una antes y después de la excavación, y si cumple.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Print layout</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Composición de impresión</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>A template with the map, legend, scale and title block. QGIS adds it to the project's layouts.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una plantilla con el mapa, la leyenda, la escala y el cajetín. QGIS la añade a las composiciones del proyecto.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Dig plan: {variable} {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Plan de excavación: {variable} {threshold}</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>GOAL=residual needs ZONES that do not overlap.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>GOAL=residual necesita ZONES que no se solapen.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>The stack does not know its samples. DIG_EXCEEDANCES needs SAMPLES and SAMPLES_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La pila no conoce sus muestras. DIG_EXCEEDANCES necesita SAMPLES y SAMPLES_FIELD.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Digging and missing together cost {cost}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excavar y omitir cuestan en conjunto {cost}.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>The plan digs the least that makes the mean comply with 95% confidence.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El plan excava lo mínimo para que la media cumpla con un 95% de confianza.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>A unit is dug if its chance of failing is at least {cutoff:.3g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una unidad se excava si su probabilidad de incumplir es al menos {cutoff:.3g}.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Dug ground is replaced by backfill of {value}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El terreno excavado se sustituye por un relleno de {value}.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Parts and gaps narrower than {width:g} were then removed.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Después se eliminaron las partes y los huecos más estrechos que {width:g}.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>leave</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>dejar</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>dig</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>excavar</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Trade-off: {variable}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Compromiso: {variable}</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>The samples of {variable}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras de {variable}</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>Digging costs more than missing, so nothing is dug. Check the two costs.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excavar cuesta más que omitir, así que no se excava nada. Revise los dos costos.</translation>
</message>
<message>
<location filename="../core/analyses/remediate.py" />
<source>There are too few realizations for this cut-off. On realizations that the plan was not made from, the chance of missing any unit is {chance}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay muy pocas realizaciones para este corte. En realizaciones que no se usaron para el plan, la probabilidad de omitir alguna unidad es {chance}.</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>Monte Carlo error: {subject} {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Error de Monte Carlo: {subject} {threshold}</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>The {measure} with {variable} {threshold} is {area}, out of {site}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En {measure}, el terreno con {variable} {threshold} es de {area}, de un total de {site}.</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>That with {variable} {threshold} is {area}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El que tiene {variable} {threshold} es de {area}.</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>{count} of the {total} samples equal the THRESHOLD of {value:.10g} exactly, as rounded values do. They do not count as {threshold}, but a continuous model can put half of the ground around them there. Move the THRESHOLD by half a rounding step, to the side that your rule means.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} de las {total} muestras son exactamente iguales al THRESHOLD de {value:.10g}, como ocurre con valores redondeados. No cuentan como {threshold}, pero un modelo continuo puede situar ahí la mitad del terreno que las rodea. Desplace THRESHOLD medio paso de redondeo, hacia el lado que pretenda su norma.</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>{variable}, {statistic} in {size:g} × {size:g} blocks</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}, {statistic} en bloques de {size:g} × {size:g}</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>{variable}: mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: media</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>Blocks of {size:g} × {size:g} whose {statistic} is {threshold} cover {area}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los bloques de {size:g} × {size:g} cuyo {statistic} está {threshold} cubren {area}.</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>Probability by block</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad por bloque</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>The chance that each block's statistic exceeds the threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad de que el estadístico de cada bloque supere el umbral.</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>Mean by block</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media por bloque</translation>
</message>
<message>
<location filename="../core/analyses/risk_maps.py" />
<source>Each block's statistic, averaged over the realizations.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El estadístico de cada bloque, promediado sobre las realizaciones.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>{source} has no levels. Choose realizations in three dimensions.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} no tiene niveles. Elija realizaciones en tres dimensiones.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Vertical section</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sección vertical</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>3d, cross-section, profile, fence, depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>3d, corte transversal, perfil, sección, profundidad</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Draws the ground under a line: the mean of the realizations, or the chance that it exceeds a threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Dibuja el terreno bajo una línea: la media de las realizaciones, o la probabilidad de que supere un umbral.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>The report shows the section with the holes beside it. In the raster, x is the distance along the line.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El informe muestra la sección con los sondeos cercanos. En el ráster, x es la distancia a lo largo de la línea.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>One line, in any CRS. It may bend.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una línea, en cualquier SRC. Puede doblarse.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Section</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sección</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>A raster without a CRS, whose y is the elevation or minus the depth.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un ráster sin SRC, cuya y es la cota o la profundidad con signo negativo.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>LINE holds {count} lines. Select one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>LINE contiene {count} líneas. Seleccione una.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>The LINE crosses no cell with data ({bounds}). Check its CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>LINE no cruza ninguna celda con datos ({bounds}). Revise su SRC.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>The section is {length} long, and has {count} levels.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La sección mide {length}, y tiene {count} niveles.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Squares are samples beside the line, black where they are beyond the threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los cuadrados son muestras junto a la línea, negros donde rebasan el umbral.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Slice of levels</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Corte de niveles</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>3d, level, layer, bench, depth, flatten</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>3d, nivel, capa, banco, profundidad, aplanar</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Turns realizations with levels into ordinary ones: one level, or the mean or maximum over some depths.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Convierte realizaciones con niveles en otras ordinarias: un nivel, o la media o el máximo entre unas profundidades.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Every analysis takes the result.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Todos los análisis admiten el resultado.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Level</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Nivel</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Its number, counted from 1 at the top. Empty: the depths below.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Su número, contado desde 1 en lo alto. Vacío: las profundidades de abajo.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Top</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Techo</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>A depth or an elevation, in the stack's unit. Empty: its top.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una profundidad o una cota, en la unidad de la pila. Vacío: su techo.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Bottom</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fondo</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>A depth or an elevation, in the stack's unit. Empty: its bottom.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una profundidad o una cota, en la unidad de la pila. Vacío: su fondo.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Over the depths, take the</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Entre las profundidades, tomar</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>A level counts by the thickness that lies within them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un nivel cuenta por el espesor que cae entre ellas.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>Realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>A GeoTIFF with one equally likely map in each band.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un GeoTIFF con un mapa igual de probable en cada banda.</translation>
</message>
<message>
<location filename="../core/analyses/sections.py" />
<source>The slice holds no ground. The stack has {count} levels, by {axis} from {top:g} to {bottom:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El corte no contiene terreno. La pila tiene {count} niveles, por {axis} de {top:g} a {bottom:g}.</translation>
</message>
<message>
<location filename="../core/analyses/several.py" />
<source>Realizations of further variables</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones de otras variables</translation>
</message>
<message>
<location filename="../core/analyses/several.py" />
<source>Stacks on the same cells that were drawn together with the first, such as other contaminants.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Pilas sobre las mismas celdas que se generaron junto con la primera, como otros contaminantes.</translation>
</message>
<message>
<location filename="../core/analyses/several.py" />
<source>The variables are independent</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las variables son independientes</translation>
</message>
<message>
<location filename="../core/analyses/several.py" />
<source>Accepts stacks that were drawn one by one from the same samples. That is wrong for correlated variables.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Acepta pilas generadas una a una a partir de las mismas muestras. Eso es erróneo para variables correlacionadas.</translation>
</message>
<message>
<location filename="../core/analyses/several.py" />
<source>{first} and {other} need the same cells and as many realizations. Simulate them together.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{first} y {other} necesitan las mismas celdas y tantas realizaciones. Simúlelas juntas.</translation>
</message>
<message>
<location filename="../core/analyses/several.py" />
<source>{first} and {other} differ in where they have data. Only cells with both count.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{first} y {other} difieren en dónde tienen datos. Solo cuentan las celdas con ambas.</translation>
</message>
<message>
<location filename="../core/analyses/several.py" />
<source>{first} and {other} share samples, but were not drawn together, so they are independent where the ground is not. Draw both with 'Simulate correlated variables', or set INDEPENDENT.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{first} y {other} comparten muestras, pero no se generaron juntas, así que son independientes donde el terreno no lo es. Genere ambas con 'Simular variables correlacionadas', o active INDEPENDENT.</translation>
</message>
<message>
<location filename="../core/analyses/several.py" />
<source>{first} and {other} were not drawn together, so they count as independent.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{first} y {other} no se generaron juntas, así que cuentan como independientes.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>Mean, deviation and quantiles</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media, desviación y cuantiles</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>mean, deviation, quantile, percentile, e-type</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>media, desviación, cuantil, percentil, e-type</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>Summarizes the realizations cell by cell.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Resume las realizaciones celda por celda.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>These maps describe each cell on its own. They are smoother than the ground, so an area or a total measured on them is wrong: use the other analyses for those.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estos mapas describen cada celda por separado. Son más suaves que el terreno, así que una superficie o un total medidos sobre ellos son erróneos: para eso use los demás análisis.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>Realizations of categories give the last three outputs, and those of a quantity the first three.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones de categorías dan las tres últimas salidas, y las de una cantidad, las tres primeras.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>Quantiles</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuantiles</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>Probabilities from 0 to 1, separated by commas.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidades de 0 a 1, con punto decimal y separadas por comas.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>The average of the realizations, in the data's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El promedio de las realizaciones, en la unidad de los datos.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>Standard deviation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Desviación estándar</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>How much the realizations differ in each cell, in the data's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuánto difieren las realizaciones en cada celda, en la unidad de los datos.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>A band for each quantile, in the data's unit. A cell is below its 0.95 quantile with a chance of 95%.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una banda por cuantil, en la unidad de los datos. Una celda está por debajo de su cuantil 0.95 con una probabilidad del 95%.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>{variable}: standard deviation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: desviación estándar</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>{variable}: quantiles {levels}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: cuantiles {levels}</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>Summarized {count} {count:realization|realizations} of {variable}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se {count:resumió|resumieron} {count} {count:realización|realizaciones} de {variable}.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>The stack holds categories, which have probabilities, a most likely one and an entropy, but no mean.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La pila contiene categorías, que tienen probabilidades, una categoría más probable y una entropía, pero no media.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>The stack holds quantities, which have a mean, a deviation and quantiles, but no categories.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La pila contiene cantidades, que tienen media, desviación y cuantiles, pero no categorías.</translation>
</message>
<message>
<location filename="../core/analyses/summarize.py" />
<source>Ask for one of those outputs.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Pida una de esas salidas.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>A block is less than three cells wide, so it varies more than a real one. Use smaller cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un bloque tiene menos de tres celdas de ancho, así que varía más que uno real. Use celdas más pequeñas.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>Some zones overlap. Totals add the zones up, so shared ground counts once for each.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Algunas zonas se solapan. Los totales suman las zonas, así que el terreno compartido cuenta una vez por cada una.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>No zone lies on cells with data ({bounds}). Check each input's CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna zona cae sobre celdas con datos ({bounds}). Revise el SRC de cada entrada.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>smaller than nine cells, so they vary more than the real ones; use smaller cells</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>menores que nueve celdas, así que varían más que las reales; use celdas más pequeñas</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>Measured values</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valores medidos</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>Samples, if the stack lacks them</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras, si a la pila le faltan</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>They join a unit's maximum or minimum, and a dig plan lists those that it leaves. Empty: the stack's own.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Entran en el máximo o el mínimo de una unidad, y un plan de excavación enumera las que deja. Vacío: las de la pila.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>Value of those samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valor de esas muestras</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>The samples' field that was simulated, in the same unit as the realizations.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El campo de las muestras que se simuló, en la misma unidad que las realizaciones.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>SAMPLES are not used with a CATEGORY.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SAMPLES no se usa con una CATEGORY.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>SAMPLES join a unit's value only if that is a maximum or a minimum.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SAMPLES entran en el valor de una unidad solo si es un máximo o un mínimo.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>Without SAMPLES, the {statistic} is over cell centres alone, and can miss a measured value.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin SAMPLES, el {statistic} se toma solo sobre los centros de celda, y puede pasar por alto un valor medido.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>A stack with levels brings its own samples. Leave SAMPLES empty.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una pila con niveles trae sus propias muestras. Deje SAMPLES vacío.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>Units as polygons</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidades como polígonos</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>The parcels or pits that are dug whole. Empty: square blocks, of the size below.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las parcelas o fosas que se excavan enteras. Vacío: bloques cuadrados, del tamaño indicado más abajo.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>The side of square units, if you give no polygons.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El lado de las unidades cuadradas, si no indica polígonos.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>Give the units either as ZONES or by a BLOCK_SIZE.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique las unidades mediante ZONES o bien mediante BLOCK_SIZE.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>{count} exact {count:sample|samples} on the site {count:joins its unit|join their units}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:muestra exacta|muestras exactas} del sitio se {count:incorpora a su unidad|incorporan a sus unidades}.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>{count} {count:sample lies in a unit|samples lie in units} with no cell, and {count:is|are} not counted.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:muestra cae en una unidad|muestras caen en unidades} sin ninguna celda, y no se {count:cuenta|cuentan}.</translation>
</message>
<message>
<location filename="../core/analyses/units.py" />
<source>No sample lies in any unit. Check the samples' CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna muestra cae en una unidad. Revise el SRC de las muestras.</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Values and probabilities by polygon</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valores y probabilidades por polígono</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>polygons, parcels, units, zonal statistics</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>polígonos, parcelas, unidades, estadísticas zonales</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Gives each polygon the distribution of its mean or maximum, and its chance of exceeding a threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Da a cada polígono la distribución de su media o su máximo, y su probabilidad de superar un umbral.</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Cells count by the exact area that the polygon covers. The new fields are mean, sd, p05, p50, p95, prob, prob_error (its Monte Carlo error) and coverage (the share of the polygon with data).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las celdas cuentan según la superficie exacta que cubre el polígono. Los nuevos campos son mean, sd, p05, p50, p95, prob, prob_error (su error de Monte Carlo) y coverage (la fracción del polígono con datos).</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Totals add the zones up in each realization, so ground where zones overlap counts once for each.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los totales suman las zonas en cada realización, así que el terreno donde se solapan cuenta una vez por cada una.</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Realizations of categories give each one's share, with its 90% interval. Codes are never averaged.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones de categorías dan la fracción de cada una, con su intervalo del 90%. Los códigos nunca se promedian.</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Number of zones that exceed the threshold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Número de zonas que superan el umbral</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Average over all zones</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Promedio de todas las zonas</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Chance that any zone exceeds the threshold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de que alguna zona supere el umbral</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Zones</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Zonas</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>The parcels or units to judge, as polygons in any CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las parcelas o unidades que se evalúan, como polígonos en cualquier SRC.</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Zones with results</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Zonas con resultados</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>The polygons, with their own fields and the new ones.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los polígonos, con sus propios campos y los nuevos.</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Zone by realization</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Zona por realización</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>A row for each zone, and a column for each realization.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una fila por zona, y una columna por realización.</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>{variable}, {statistic} by zone</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}, {statistic} por zona</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Averaged by area over all zones, the {statistic} of {variable} is {value}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ponderado por superficie sobre todas las zonas, el {statistic} de {variable} es {value}.</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>The {statistic} of {variable} is {threshold} in {count} of {total} zones, which cover {area}. The chance that it is in any is {chance}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El {statistic} de {variable} está {threshold} en {count} de {total} zonas, que cubren {area}. La probabilidad de que lo esté en alguna es {chance}.</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Mean of the realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media de las realizaciones</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>average over all zones</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>promedio de todas las zonas</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>With data</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con datos</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Probability of being {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de estar {threshold}</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>area of the zones {threshold} ({unit})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>superficie de las zonas {threshold} ({unit})</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>All zones together</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Todas las zonas juntas</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>Each realization gives one total, so neighbouring zones rise and fall together.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada realización da un total, así que las zonas vecinas suben y bajan juntas.</translation>
</message>
<message>
<location filename="../core/analyses/zones.py" />
<source>The zones, highest first</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las zonas, de mayor a menor</translation>
</message>
<message>
<location filename="../core/covariance/shapes.py" />
<source>A Matérn smoothness must lie between 0.1 and 30, not {value:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La suavidad de Matérn debe estar entre 0.1 y 30, no ser {value:g}.</translation>
</message>
<message>
<location filename="../core/covariance/shapes.py" />
<source>Automatic</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Automático</translation>
</message>
<message>
<location filename="../core/covariance/shapes.py" />
<source>Spherical</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esférica</translation>
</message>
<message>
<location filename="../core/covariance/shapes.py" />
<source>Exponential</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Exponencial</translation>
</message>
<message>
<location filename="../core/covariance/shapes.py" />
<source>Gaussian</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Gaussiana</translation>
</message>
<message>
<location filename="../core/covariance/shapes.py" />
<source>Cubic</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cúbica</translation>
</message>
<message>
<location filename="../core/covariance/shapes.py" />
<source>Matérn</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Matérn</translation>
</message>
<message>
<location filename="../core/covariance/shapes.py" />
<source>Cardinal sine</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Seno cardinal</translation>
</message>
<message>
<location filename="../core/covariance/text.py" />
<source>The variogram text is longer than {limit} characters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El texto del variograma tiene más de {limit} caracteres.</translation>
</message>
<message>
<location filename="../core/covariance/text.py" />
<source>The sill in '{term}' is negative. Sills are variances.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La meseta de '{term}' es negativa. Las mesetas son varianzas.</translation>
</message>
<message>
<location filename="../core/covariance/text.py" />
<source>A nugget has no range. Write it as '0.05 nugget'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El efecto pepita no tiene alcance. Escríbalo como '0.05 nugget'.</translation>
</message>
<message>
<location filename="../core/covariance/text.py" />
<source>'{name}' is not a variogram structure. Use nugget, {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' no es una estructura de variograma. Use nugget, {names}.</translation>
</message>
<message>
<location filename="../core/covariance/text.py" />
<source>Cannot read {name}({arguments}). Give one range, or the major range, minor range and azimuth, with a point for decimals. A vertical range is written vertical=2.5.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede leer {name}({arguments}). Indique un alcance, o el alcance mayor, el menor y el acimut, con punto decimal. Un alcance vertical se escribe vertical=2.5.</translation>
</message>
<message>
<location filename="../core/covariance/text.py" />
<source>Matérn, and only Matérn, takes one smoothness: 'matern(300, smoothness=1.5)'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Matérn, y solo Matérn, lleva una suavidad: 'matern(300, smoothness=1.5)'.</translation>
</message>
<message>
<location filename="../core/covariance/text.py" />
<source>Cannot read the variogram from character {position}: '{rest}'. Write it like '0.05 nugget + 0.59 spherical(897)', with a point for decimals.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede leer el variograma a partir del carácter {position}: '{rest}'. Escríbalo como '0.05 nugget + 0.59 spherical(897)', con punto decimal.</translation>
</message>
<message>
<location filename="../core/covariance/variogram.py" />
<source>The sill and ranges of {shape} must be above zero (1e-30 to 1e30).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La meseta y los alcances de {shape} deben ser mayores que cero (de 1e-30 a 1e30).</translation>
</message>
<message>
<location filename="../core/covariance/variogram.py" />
<source>The minor range {minor:g} exceeds the major range {major:g}. Give the longer one first, then the shorter, then the azimuth of the longer.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El alcance menor {minor:g} supera al alcance mayor {major:g}. Indique primero el más largo, luego el más corto y luego el acimut del más largo.</translation>
</message>
<message>
<location filename="../core/covariance/variogram.py" />
<source>The azimuth must be a number of degrees.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El acimut debe ser un número de grados.</translation>
</message>
<message>
<location filename="../core/covariance/variogram.py" />
<source>A dip lies from -90 to 90 degrees, and needs a vertical range.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un buzamiento va de -90 a 90 grados, y necesita un alcance vertical.</translation>
</message>
<message>
<location filename="../core/covariance/variogram.py" />
<source>The nugget must be zero or more, not {value:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El efecto pepita debe ser cero o más, no {value:g}.</translation>
</message>
<message>
<location filename="../core/covariance/variogram.py" />
<source>The variogram has no variance. Give it a sill above zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El variograma no tiene varianza. Dele una meseta mayor que cero.</translation>
</message>
<message>
<location filename="../core/covariance/variogram.py" />
<source>Give every structure a vertical range, or none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Dé un alcance vertical a todas las estructuras, o a ninguna.</translation>
</message>
<message>
<location filename="../core/covariance/variogram.py" />
<source>With depths, each structure needs a vertical range, such as 1 exponential(150, vertical=2.5).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con profundidades, cada estructura necesita un alcance vertical, como 1 exponential(150, vertical=2.5).</translation>
</message>
<message>
<location filename="../core/covariance/variogram.py" />
<source>This variogram has a vertical range, so it needs samples with depths, and a grid with levels.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Este variograma tiene un alcance vertical, así que necesita muestras con profundidades, y una malla con niveles.</translation>
</message>
<message>
<location filename="../core/errors.py" />
<source>Cannot write {path}: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede escribir {path}: {cause}</translation>
</message>
<message>
<location filename="../core/errors.py" />
<source>the file was cut short. Is the disk full?</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>el archivo quedó truncado. ¿Está lleno el disco?</translation>
</message>
<message>
<location filename="../core/families/any_model.py" />
<source>FIELD and MORE_FIELDS must name each variable once, in any model's order: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>FIELD y MORE_FIELDS deben nombrar cada variable una vez, en el orden del modelo si lo hay: {names}.</translation>
</message>
<message>
<location filename="../core/families/any_model.py" />
<source>Family to fit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Familia que se ajusta</translation>
</message>
<message>
<location filename="../core/families/any_model.py" />
<source>Without a model file, this family is fitted: a Gaussian model as you choose below, and others by default.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin archivo de modelo se ajusta esta familia: un modelo gaussiano como se elija abajo, y los demás con sus valores predeterminados.</translation>
</message>
<message>
<location filename="../core/families/any_model.py" />
<source>That of the model file, or else Gaussian</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La del archivo de modelo, o si no la gaussiana</translation>
</message>
<message>
<location filename="../core/families/any_model.py" />
<source>Gaussian model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>modelo gaussiano</translation>
</message>
<message>
<location filename="../core/families/any_model.py" />
<source>Substitution model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Modelo de sustitución</translation>
</message>
<message>
<location filename="../core/families/any_model.py" />
<source>Diffusion model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Modelo de difusión</translation>
</message>
<message>
<location filename="../core/families/any_model.py" />
<source>Categories, or with CATEGORY an excursion set</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Categorías, o con CATEGORY un conjunto de excursión</translation>
</message>
<message>
<location filename="../core/families/any_model.py" />
<source>Objects (Boolean model)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Objetos (modelo booleano)</translation>
</message>
<message>
<location filename="../core/families/any_model.py" />
<source>{name} does nothing with a model of the family '{family}'. Leave it out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} no hace nada con un modelo de la familia '{family}'. Omítalo.</translation>
</message>
<message>
<location filename="../core/families/boolean/chains.py" />
<source>the number of objects and the cover at {count} points</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>el número de objetos y el recubrimiento en {count} puntos</translation>
</message>
<message>
<location filename="../core/families/boolean/chains.py" />
<source>that number alone</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ese número por sí solo</translation>
</message>
<message>
<location filename="../core/families/boolean/chains.py" />
<source>On average {count:.1f} objects cover the samples inside. That number's autocorrelation time is about {time:.1f} sweeps, of {steps} steps each.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En promedio, {count:.1f} objetos cubren las muestras interiores. El tiempo de autocorrelación de ese número es de unos {time:.1f} barridos, de {steps} pasos cada uno.</translation>
</message>
<message>
<location filename="../core/families/boolean/chains.py" />
<source>Hardly any object covers the {rows:row|rows} {rows} and spares the samples outside, so the chains seldom renew theirs, and the maps there are less sure than they look. Check those rows, or allow smaller objects.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Casi ningún objeto cubre {rows:la fila|las filas} {rows} sin tocar las muestras exteriores, así que las cadenas rara vez renuevan los suyos, y allí los mapas son menos seguros de lo que parecen. Revise esas filas, o permita objetos más pequeños.</translation>
</message>
<message>
<location filename="../core/families/boolean/chains.py" />
<source>row {row} (nearest outside: {others})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>fila {row} (exteriores más cercanas: {others})</translation>
</message>
<message>
<location filename="../core/families/boolean/chains.py" />
<source>In {tries:,.0f} tries each, no object covered these samples and spared those outside: {rows}. Check those rows and the intensity there, or allow smaller objects, as RADIUS_LAW=exponential does.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En {tries:,.0f} intentos por muestra, ningún objeto cubrió estas muestras sin tocar las exteriores: {rows}. Revise esas filas y la intensidad en ellas, o permita objetos más pequeños, como hace RADIUS_LAW=exponential.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Shape</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Forma</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Ellipses and rectangles have an elongation and an azimuth.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las elipses y los rectángulos tienen elongación y acimut.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Mean radius (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Radio medio (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Half an object's length. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La mitad de la longitud de un objeto. Vacío: ajustarlo.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Law of the radius</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Distribución del radio</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>How much the objects differ in size.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuánto difieren los objetos en tamaño.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Share of the ground covered</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracción del terreno cubierta</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>From 0 to 1. It sets how many objects there are. Empty: the share of the samples that are inside.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De 0 a 1. Determina cuántos objetos hay. Vacío: la fracción de muestras interiores.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Intensity</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Intensidad</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Objects per square map unit, in place of a coverage: 0.0001 is one a hectare, in metres.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Objetos por unidad de mapa al cuadrado, en lugar de un recubrimiento: en metros, 0.0001 es uno por hectárea.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Coefficient of variation of the radius</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Coeficiente de variación del radio</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>For the laws uniform, gamma and lognormal. Empty: 0.5.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para las distribuciones uniform, gamma y lognormal. Vacío: 0.5.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Length over width</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Longitud entre anchura</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Of ellipses and rectangles. Empty: 2.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De elipses y rectángulos. Vacío: 2.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Azimuth of the long axis</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Acimut del eje mayor</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>In degrees clockwise from north. Empty: any.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En grados, en sentido horario desde el norte. Vacío: cualquiera.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Spread of the azimuth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Dispersión del acimut</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>The standard deviation of the objects' directions, in degrees. 0 makes them parallel.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La desviación estándar de las direcciones de los objetos, en grados. Con 0 son paralelos.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>RADIUS can be fitted only to {fewest} samples or more, of both kinds, and with no intensity raster. Type it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>RADIUS solo se puede ajustar con {fewest} muestras o más, de ambos tipos, y sin ráster de intensidad. Escríbalo.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>COVERAGE is a share between 0 and 1, not {value:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>COVERAGE es una fracción entre 0 y 1, no {value:g}.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>Give an INTENSITY, a COVERAGE between 0 and 1, or samples of both kinds.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique INTENSITY, un valor de COVERAGE entre 0 y 1, o muestras de ambos tipos.</translation>
</message>
<message>
<location filename="../core/families/boolean/fit.py" />
<source>The samples are too far apart to show the objects' size, so the fitted RADIUS is a guess. Type it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras están demasiado separadas para mostrar el tamaño de los objetos, así que el RADIUS ajustado es una conjetura. Escríbalo.</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>Disc</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Disco</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>Ellipse</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Elipse</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>Rectangle</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Rectángulo</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>Fixed</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fija</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>Uniform</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Uniforme</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>Gamma</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Gamma</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>Lognormal</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lognormal</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>RADIUS must be a length above zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>RADIUS debe ser una longitud mayor que cero.</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>RADIUS_CV belongs to the laws uniform, gamma and lognormal, and to no other.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>RADIUS_CV corresponde a las distribuciones uniform, gamma y lognormal, y a ninguna otra.</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>RADIUS_CV must be from 0.01 to {most:g} for this law.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>RADIUS_CV debe estar entre 0.01 y {most:g} para esta distribución.</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>ELONGATION is an object's length over its width, from 1 to 1000.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ELONGATION es la longitud de un objeto dividida por su anchura, de 1 a 1000.</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>A disc has no ELONGATION or AZIMUTH. Choose SHAPE=ellipse.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un disco no tiene ELONGATION ni AZIMUTH. Elija SHAPE=ellipse.</translation>
</message>
<message>
<location filename="../core/families/boolean/grains.py" />
<source>AZIMUTH_SPREAD is from 0 to 180 degrees, and needs an AZIMUTH in degrees.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>AZIMUTH_SPREAD va de 0 a 180 grados, y necesita un AZIMUTH en grados.</translation>
</message>
<message>
<location filename="../core/families/boolean/intensity.py" />
<source>INTENSITY_RASTER must be zero or more, and above zero somewhere on the site. Check its CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>INTENSITY_RASTER debe ser cero o más, y mayor que cero en algún lugar del sitio. Revise su SRC.</translation>
</message>
<message>
<location filename="../core/families/boolean/intensity.py" />
<source>INTENSITY_RASTER lacks data on the site or around it. Objects there take its nearest value.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A INTENSITY_RASTER le faltan datos en el sitio o a su alrededor. Allí los objetos toman su valor más cercano.</translation>
</message>
<message>
<location filename="../core/families/boolean/intensity.py" />
<source>INTENSITY_RASTER is zero over too much of the site for this COVERAGE.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>INTENSITY_RASTER es cero en una parte demasiado grande del sitio para este valor de COVERAGE.</translation>
</message>
<message>
<location filename="../core/families/boolean/model.py" />
<source>INTENSITY must be a number above zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>INTENSITY debe ser un número mayor que cero.</translation>
</message>
<message>
<location filename="../core/families/boolean/model.py" />
<source>{share:.0%} of the samples are inside, far more than objects of this size and a coverage of {coverage:.0%} explain. Unless the samples were aimed at the objects, raise RADIUS or COVERAGE: the chains can miss the rare, large objects that would cover them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El {share:.0%} de las muestras son interiores, muchas más de las que explican objetos de este tamaño y un recubrimiento del {coverage:.0%}. Salvo que el muestreo se dirigiera a los objetos, aumente RADIUS o COVERAGE: las cadenas pueden no encontrar los objetos grandes y raros que las cubrirían.</translation>
</message>
<message>
<location filename="../core/families/boolean/model.py" />
<source>{law}, with the mean {radius:.6g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{law}, con media {radius:.6g}</translation>
</message>
<message>
<location filename="../core/families/boolean/model.py" />
<source>Radius</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Radio</translation>
</message>
<message>
<location filename="../core/families/boolean/model.py" />
<source>any</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cualquiera</translation>
</message>
<message>
<location filename="../core/families/boolean/model.py" />
<source>Elongation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Elongación</translation>
</message>
<message>
<location filename="../core/families/boolean/model.py" />
<source>Azimuth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Acimut</translation>
</message>
<message>
<location filename="../core/families/boolean/model.py" />
<source>{value:.4g} times a raster</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{value:.4g} por un ráster</translation>
</message>
<message>
<location filename="../core/families/boolean/model.py" />
<source>Coverage</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Recubrimiento</translation>
</message>
<message>
<location filename="../core/families/boolean/report.py" />
<source>There would be over {limit:,} polygons. Lower OBJECT_REALIZATIONS, or skip OUTPUT_OBJECTS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Habría más de {limit:,} polígonos. Reduzca OBJECT_REALIZATIONS, u omita OUTPUT_OBJECTS.</translation>
</message>
<message>
<location filename="../core/families/boolean/sampler.py" />
<source>At its highest intensity the model has {count:.3g} objects, {depth:.3g} of them over each point, and the limits are {most:,} and {deepest}. An intensity counts objects per square map unit: check it and RADIUS, or give a COVERAGE.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con su intensidad más alta el modelo tiene {count:.3g} objetos, {depth:.3g} de ellos sobre cada punto, y los límites son {most:,} y {deepest}. La intensidad cuenta objetos por unidad de mapa al cuadrado: revísela junto con RADIUS, o indique COVERAGE.</translation>
</message>
<message>
<location filename="../core/families/boolean/sampler.py" />
<source>The objects are hardly larger than a cell, so the maps cannot show them. Use smaller cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los objetos apenas son mayores que una celda, así que los mapas no pueden mostrarlos. Use celdas más pequeñas.</translation>
</message>
<message>
<location filename="../core/families/boolean/study.py" />
<source>Intensity that varies in space</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Intensidad variable en el espacio</translation>
</message>
<message>
<location filename="../core/families/boolean/study.py" />
<source>The raster that a Boolean model was made with.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El ráster con el que se hizo un modelo booleano.</translation>
</message>
<message>
<location filename="../core/families/boolean/study.py" />
<source>Give an INTENSITY_RASTER if the model was made with one, and only then.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique un INTENSITY_RASTER si el modelo se creó con uno, y solo entonces.</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>Simulate objects (Boolean model)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Simular objetos (modelo booleano)</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>simulation, lenses, objects, discs, ellipses, rectangles, poisson, germ, grain</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>simulación, lentes, objetos, discos, elipses, rectángulos, poisson, germen, grano</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>Scatters lenses or other objects, so that they cover the samples inside and spare those outside.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Distribuye lentes u otros objetos de modo que cubran las muestras interiores y no toquen las exteriores.</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>The objects are independent, and may overlap. Give their intensity, or the share of the ground that they cover; with samples, that share is otherwise the declustered samples'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los objetos son independientes y pueden solaparse. Indique su intensidad, o la fracción del terreno que cubren; si no lo hace y hay muestras, esa fracción es la de las muestras desagrupadas.</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>Samples say little about the objects' size, so type the radius if you know it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras dicen poco del tamaño de los objetos, así que escriba el radio si lo conoce.</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>Objects per square map unit. With a coverage it is only a pattern, and is scaled to give that.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Objetos por unidad de mapa al cuadrado. Con un recubrimiento es solo un patrón, y se escala para obtenerlo.</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>Realizations to write as polygons</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones que se escriben como polígonos</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>The first so many go to the objects' layer.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuántas de las primeras pasan a la capa de objetos.</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>Objects</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Objetos</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>Whole, with their realization, radius and azimuth.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Enteros, con su realización, radio y acimut.</translation>
</message>
<message>
<location filename="../core/families/boolean/tasks.py" />
<source>{variable}: objects</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: objetos</translation>
</message>
<message>
<location filename="../core/families/boolean/uncertainty.py" />
<source>The realizations draw their objects' mean radius.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones sortean el radio medio de sus objetos.</translation>
</message>
<message>
<location filename="../core/families/boolean/uncertainty.py" />
<source>The realizations draw their coverage.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones sortean su cobertura.</translation>
</message>
<message>
<location filename="../core/families/boolean/uncertainty.py" />
<source>The realizations draw their coverage and their objects' mean radius.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones sortean su cobertura y el radio medio de sus objetos.</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>Area inside (square map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie interior (unidades de mapa al cuadrado)</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>Inside or outside</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Interior o exterior</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>1 for a sample inside, and 0 outside; or any field of categories.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>1 para una muestra interior y 0 para una exterior; o cualquier campo de categorías.</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>Rock types or other classes, as names or whole numbers.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tipos de roca u otras clases, como nombres o números enteros.</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>'auto' stops if their categories differ. 'min' and 'max' go by the codes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' se detiene si sus categorías difieren. 'min' y 'max' se rigen por los códigos.</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>Category that is inside</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Categoría que es interior</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>One or several, with commas. Empty: the field is 1 or 0.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una o varias, con comas. Vacío: el campo vale 1 o 0.</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>Model file</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Archivo de modelo</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>A saved model, in place of its parameters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo guardado, en lugar de sus parámetros.</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>FIELD has {count} different values, and a model takes up to {most} categories. Choose a field of classes, or merge the rare ones.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>FIELD tiene {count} valores distintos, y un modelo admite hasta {most} categorías. Elija un campo de clases, o fusione las poco frecuentes.</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>another letter case, taken as the same category</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>otras mayúsculas o minúsculas, se toma como la misma categoría</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>These differ only in letter case, and count as different categories: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estas solo difieren en mayúsculas y minúsculas, y cuentan como categorías distintas: {names}.</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>The samples have {unknown}, which are none of the model's categories: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras tienen {unknown}, que no están entre las categorías del modelo: {names}.</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>Categories: {counts}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Categorías: {counts}.</translation>
</message>
<message>
<location filename="../core/families/categories.py" />
<source>{name} (code {code}), {count} {count:sample|samples}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} (código {code}), {count} {count:muestra|muestras}</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>Maps of categories</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mapas de categorías</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>Most likely category</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Categoría más probable</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>It is smoother than the ground, and understates rare categories.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Es más suave que el terreno, y subestima las categorías poco frecuentes.</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>Probability of each category</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de cada categoría</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>A band for each, described by its name; for inside and outside, one band.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una banda para cada una, descrita con su nombre; para interior y exterior, una sola banda.</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>Entropy of the categories</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Entropía de las categorías</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>From 0, where one category is certain, to 1, where all are as likely.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De 0, donde una categoría es segura, a 1, donde todas son igual de probables.</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>{variable}: probabilities</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: probabilidades</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>{variable}: most likely</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: categoría más probable</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>{variable}: entropy</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: entropía</translation>
</message>
<message>
<location filename="../core/families/category_maps.py" />
<source>Shares of the site's {area}: {shares}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracciones de la superficie del sitio, de {area}: {shares}.</translation>
</message>
<message>
<location filename="../core/families/coregional/covariance.py" />
<source>Each matrix of sills needs a row and a column for each of 2 to {most} variables.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada matriz de mesetas necesita una fila y una columna por variable, con 2 a {most} variables.</translation>
</message>
<message>
<location filename="../core/families/coregional/covariance.py" />
<source>Each variable needs a variance above zero (1e-30 to 1e30).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada variable necesita una varianza mayor que cero (de 1e-30 a 1e30).</translation>
</message>
<message>
<location filename="../core/families/coregional/covariance.py" />
<source>The sills {matrix} are not a covariance matrix: symmetric, with no correlation beyond 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las mesetas {matrix} no forman una matriz de covarianza: simétrica y sin correlaciones mayores que 1.</translation>
</message>
<message>
<location filename="../core/families/coregional/fit.py" />
<source>A range stopped at the bound of the search: the variograms do not level off within the site. Maps near the samples are sound, but far from them they may be too uncertain.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un alcance se detuvo en el límite de la búsqueda: los variogramas no se estabilizan dentro del sitio. Los mapas son fiables cerca de las muestras, pero lejos de ellas pueden exagerar la incertidumbre.</translation>
</message>
<message>
<location filename="../core/families/coregional/fit.py" />
<source>A variable has under {count} samples, so its correlations with the others are rough.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una variable tiene menos de {count} muestras, así que sus correlaciones con las demás son imprecisas.</translation>
</message>
<message>
<location filename="../core/families/coregional/fit.py" />
<source>The joint likelihood is approximated by {count} independent blocks of samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La verosimilitud conjunta se aproxima con {count} bloques independientes de muestras.</translation>
</message>
<message>
<location filename="../core/families/coregional/model.py" />
<source>The model needs a variable with its own name for each row of the sills.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo necesita una variable con nombre propio por cada fila de las mesetas.</translation>
</message>
<message>
<location filename="../core/families/coregional/model.py" />
<source>Each of the 'members' needs the model's own variables.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada uno de los 'members' necesita las variables del propio modelo.</translation>
</message>
<message>
<location filename="../core/families/coregional/model.py" />
<source>Without samples the means must be known. Give each variable a 'mean' in the model file.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin muestras, las medias deben ser conocidas. Dé a cada variable un valor 'mean' en el archivo del modelo.</translation>
</message>
<message>
<location filename="../core/families/coregional/model.py" />
<source>The realizations take the intervals in the same way, and so can cross a limit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones tratan los intervalos del mismo modo, así que pueden rebasar un límite.</translation>
</message>
<message>
<location filename="../core/families/coregional/model.py" />
<source>Averaged over</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Promediado sobre</translation>
</message>
<message>
<location filename="../core/families/coregional/model.py" />
<source>{count} equally likely models</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} modelos igualmente probables</translation>
</message>
<message>
<location filename="../core/families/coregional/model.py" />
<source>The model's correlations, after the transforms</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Correlaciones del modelo, tras las transformaciones</translation>
</message>
<message>
<location filename="../core/families/coregional/model.py" />
<source>Each 'variogram' is one structure with the sill 1, such as '1 spherical(900)'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada 'variogram' es una sola estructura con meseta 1, como '1 spherical(900)'.</translation>
</message>
<message>
<location filename="../core/families/coregional/report.py" />
<source>The model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo</translation>
</message>
<message>
<location filename="../core/families/coregional/report.py" />
<source>nugget</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>efecto pepita</translation>
</message>
<message>
<location filename="../core/families/coregional/report.py" />
<source>Sills</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mesetas</translation>
</message>
<message>
<location filename="../core/families/coregional/report.py" />
<source>model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>modelo</translation>
</message>
<message>
<location filename="../core/families/coregional/report.py" />
<source>The variograms and cross-variograms of the transformed values. For two variables that share few places, the dots come from the differences between one and the other. The fit follows the short distances.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variogramas directos y cruzados de los valores transformados. Para dos variables que comparten pocas ubicaciones, los puntos proceden de las diferencias entre una y otra. El ajuste sigue las distancias cortas.</translation>
</message>
<message>
<location filename="../core/families/coregional/sampler.py" />
<source>Method: {method}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Método: {method}.</translation>
</message>
<message>
<location filename="../core/families/coregional/sampler.py" />
<source>independent cells</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>celdas independientes</translation>
</message>
<message>
<location filename="../core/families/coregional/tasks.py" />
<source>Simulate correlated variables</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Simular variables correlacionadas</translation>
</message>
<message>
<location filename="../core/families/coregional/tasks.py" />
<source>simulation, cokriging, coregionalization, multivariate, correlated, secondary</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>simulación, cosimulación, cokriging, corregionalización, multivariable, correlacionadas, secundaria</translation>
</message>
<message>
<location filename="../core/families/coregional/tasks.py" />
<source>Draws equally likely maps of up to five variables together, so that each informs the others.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Genera mapas igual de probables de hasta cinco variables a la vez, de modo que cada una informa a las demás.</translation>
</message>
<message>
<location filename="../core/families/coregional/tasks.py" />
<source>It helps most where a costly variable has few samples, and a cheap, correlated one has many. Each variable gets a stack, in the order of the fields, and equal bands belong together.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ayuda sobre todo cuando una variable costosa tiene pocas muestras, y otra barata y correlacionada tiene muchas. Cada variable recibe una pila, en el orden de los campos, y las bandas de igual número se corresponden.</translation>
</message>
<message>
<location filename="../core/families/coregional/tasks.py" />
<source>The joint model is fitted, unless you give its file. The report shows the cross-variograms.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo conjunto se ajusta, salvo que indique su archivo. El informe muestra los variogramas cruzados.</translation>
</message>
<message>
<location filename="../core/families/coregional/tasks.py" />
<source>Co-simulation needs two variables or more. Give FIELD and FIELDS, or a MODEL.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La cosimulación necesita dos variables o más. Indique FIELD y FIELDS, o un MODEL.</translation>
</message>
<message>
<location filename="../core/families/coregional/tasks.py" />
<source>There are {count} variables, so no further stack is written.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay {count} variables, así que no se escribe ninguna pila más.</translation>
</message>
<message>
<location filename="../core/families/coregional/tasks.py" />
<source>Drew {count} joint {count:realization|realizations} of {names}. Equal bands belong together.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se {count:generó|generaron} {count} {count:realización conjunta|realizaciones conjuntas} de {names}. Las bandas de igual número se corresponden.</translation>
</message>
<message>
<location filename="../core/families/coregional/tasks.py" />
<source>A joint model of {names}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo conjunto de {names}</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>More variables</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Más variables</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>Correlated values</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valores correlacionados</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>Up to four more fields. A row may lack any of them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hasta cuatro campos más. A una fila le puede faltar cualquiera de ellos.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>More samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Más muestras</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>A layer with fields that the first lacks, measured at other places.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una capa con campos que la primera no tiene, medidos en otros lugares.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>Their correlated values</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sus valores correlacionados</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>The fields of 'More samples' that are correlated with the value.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los campos de 'Más muestras' que están correlacionados con el valor.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>The model's variables are {names}. Use only those, and the first or none as FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las variables del modelo son {names}. Use solo esas, y la primera o ninguna como FIELD.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>The model is of one variable, and this job has {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo es de una sola variable, y esta tarea tiene {names}.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>There may be up to {most} variables, not {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puede haber hasta {most} variables, no {names}.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>left out: no value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se omite: sin valor</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>{options} can be used with one variable only, and this job has {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{options} solo se puede usar con una variable, y esta tarea tiene {names}.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>Without samples, several variables need a MODEL.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin muestras, varias variables necesitan un MODEL.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>PARAMETER_UNCERTAINTY=on needs a variogram fitted by likelihood. A typed one is taken as known.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>PARAMETER_UNCERTAINTY=on necesita un variograma ajustado por verosimilitud. Uno escrito se supone conocido.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>Parameter uncertainty is off: the model is taken as known.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La incertidumbre de los parámetros está desactivada: el modelo se supone conocido.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>{count} {count:row has|rows have} no value of {field}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:fila no tiene|filas no tienen} valor de {field}.</translation>
</message>
<message>
<location filename="../core/families/coregional/variables.py" />
<source>{count} {count:sample|samples} of {field} {count:lies|lie} within {distance:.2g} of another variable's, and {count:takes|take} its place.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:muestra|muestras} de {field} {count:está|están} a menos de {distance:.2g} de una de otra variable, y {count:toma|toman} su ubicación.</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>Logarithm at the origin</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Logaritmo en el origen</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>The natural logarithm, φ₀. Empty: estimate it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El logaritmo natural, φ₀. Vacío: estimarlo.</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>Drift</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Deriva</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>The constant drift of the logarithm, per square length unit. Empty: estimate it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La deriva constante del logaritmo, por unidad de longitud al cuadrado. Vacío: estimarla.</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>Diffusion coefficient</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Coeficiente de difusión</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>The logarithm's variance per square length unit. Empty: estimate it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La varianza del logaritmo por unidad de longitud al cuadrado. Vacío: estimarlo.</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>The drift is</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La deriva es</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>A polynomial in the frame's coordinates.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un polinomio en las coordenadas del marco.</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>Variance at the origin</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Varianza en el origen</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>Of the logarithm. It is never estimated.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Del logaritmo. Nunca se estima.</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>Fitting this model needs over {least} samples off the axes, and there are {count}. Type PHI0, DRIFT and DIFFUSION.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajustar este modelo requiere más de {least} muestras fuera de los ejes, y hay {count}. Escriba PHI0, DRIFT y DIFFUSION.</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>A model fitted to {count} samples is rough. Treat the results as a guide.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo ajustado a {count} muestras es aproximado. Tome los resultados como orientación.</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>The samples cannot tell the drift's terms apart. Use simpler DRIFT_TERMS or fewer COVARIATES.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras no permiten distinguir los términos de la deriva. Use DRIFT_TERMS más simples o menos COVARIATES.</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>The values are all equal, or follow the drift exactly: there is nothing to fit. Check FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores son todos iguales, o siguen exactamente la deriva: no hay nada que ajustar. Revise FIELD.</translation>
</message>
<message>
<location filename="../core/families/diffusion/fit.py" />
<source>Diffusion coefficient, B</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Coeficiente de difusión, B</translation>
</message>
<message>
<location filename="../core/families/diffusion/frame.py" />
<source>ORIGIN must be a point, and LENGTH_UNIT a length above zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ORIGIN debe ser un punto, y LENGTH_UNIT una longitud mayor que cero.</translation>
</message>
<message>
<location filename="../core/families/diffusion/frame.py" />
<source>zero or less, and a diffusion field is above zero. Use the Gaussian model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>valor cero o negativo, y un campo de difusión es mayor que cero. Use el modelo gaussiano.</translation>
</message>
<message>
<location filename="../core/families/diffusion/frame.py" />
<source>behind the axes. Move the ORIGIN, or choose another QUADRANT.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>detrás de los ejes. Mueva ORIGIN, o elija otro QUADRANT.</translation>
</message>
<message>
<location filename="../core/families/diffusion/frame.py" />
<source>on the axes, where the field has one value, but different. Move the ORIGIN away from the samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sobre los ejes, donde el campo tiene un único valor, pero con valores distintos. Aleje ORIGIN de las muestras.</translation>
</message>
<message>
<location filename="../core/families/diffusion/frame.py" />
<source>{rows:Row|Rows} {rows}: {problem}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:Fila|Filas} {rows}: {problem}</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source>DIFFUSION must be a number above zero, and ORIGIN_VARIANCE zero or more.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>DIFFUSION debe ser un número mayor que cero, y ORIGIN_VARIANCE cero o más.</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source>PHI0 and the drift's coefficients are numbers, and its factors are among: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>PHI0 y los coeficientes de la deriva son números, y sus factores están entre: {names}.</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source>Method: cumulated cell increments, which is exact.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Método: incrementos acumulados por celda, que es exacto.</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source>Some samples all but coincide, and the model has no nugget. They are honoured only roughly.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Algunas muestras casi coinciden, y el modelo no tiene efecto pepita. Solo se respetan de forma aproximada.</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source>The samples on the axes have the logarithm {level:.6g}, and PHI0 is {phi0:.6g}. Leave PHI0 empty, give an ORIGIN_VARIANCE, or move the ORIGIN.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras sobre los ejes tienen el logaritmo {level:.6g}, y PHI0 es {phi0:.6g}. Deje PHI0 vacío, indique ORIGIN_VARIANCE, o mueva ORIGIN.</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source>({x:.10g}, {y:.10g}), opening {quadrant}, with {unit:g} map units to a unit of s and t</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>({x:.10g}, {y:.10g}), abierto hacia {quadrant}, con {unit:g} unidades de mapa por unidad de s y t</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source>Its variance</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Su varianza</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source>Origin</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Origen</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source>Logarithm at the origin, φ₀</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Logaritmo en el origen, φ₀</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source>Drift of the logarithm</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Deriva del logaritmo</translation>
</message>
<message>
<location filename="../core/families/diffusion/model.py" />
<source> times a raster</source>
<translatorcomment>machine-translated</translatorcomment>
<translation> por un ráster</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>Each sample was predicted from the others.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada muestra se predijo a partir de las demás.</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>The frame. The field has one value along both axes, and the variance of its logarithm grows with the area of the rectangle back to the origin. Grey lines join places of equal variance.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El marco. El campo tiene un único valor a lo largo de ambos ejes, y la varianza de su logaritmo crece con el área del rectángulo que llega hasta el origen. Las líneas grises unen lugares de igual varianza.</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>Estimates</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estimaciones</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>B without its bias, which the model does not use</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>B sin su sesgo, que el modelo no usa</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>B by four points, least squares</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>B por cuatro puntos, mínimos cuadrados</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>B by four points, robust</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>B por cuatro puntos, robusto</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>Value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valor</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>Standard error</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Error estándar</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>These are by maximum likelihood, from {count} samples off the axes. Simulations draw their errors.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se obtienen por máxima verosimilitud, con {count} muestras fuera de los ejes. Las simulaciones sortean sus errores.</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>There is no four-point estimate: it needs samples on a regular grid, and a constant B.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No hay estimación por cuatro puntos: requiere muestras en una malla regular y un B constante.</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>least squares</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>mínimos cuadrados</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>robust</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>robusto</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>maximum likelihood</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>máxima verosimilitud</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>area of the rectangle</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>área del rectángulo</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>mean squared increment</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>incremento cuadrático medio</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>Four-point increments of the residuals. In a diffusion field their squares rise in proportion to the area; dots that stay level mean that it does not suit the samples. Large dots hold many rectangles.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Incrementos de cuatro puntos de los residuos. En un campo de difusión sus cuadrados crecen en proporción al área; si los puntos no suben, el modelo no se adecua a las muestras. Los puntos grandes reúnen muchos rectángulos.</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>Other origins</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Otros orígenes</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>Everything depends on the origin. Here it is moved back from the samples' corner, and the model is fitted anew, with nothing typed and no rasters. A lower CRPS means better predictions of each sample from the others.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Todo depende del origen. Aquí se aleja de la esquina de las muestras y el modelo se ajusta de nuevo, sin valores escritos ni rásteres. Un CRPS menor significa mejores predicciones de cada muestra a partir de las demás.</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>Margin</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Margen</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>90% intervals held</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cobertura de los intervalos del 90%</translation>
</message>
<message>
<location filename="../core/families/diffusion/report.py" />
<source>The samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras</translation>
</message>
<message>
<location filename="../core/families/diffusion/sampler.py" />
<source>The map overflows or falls to zero. Check that DRIFT and DIFFUSION are for this LENGTH_UNIT.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El mapa se desborda o cae a cero. Compruebe que DRIFT y DIFFUSION corresponden a esta LENGTH_UNIT.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Rasters of a diffusion model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Rásteres de un modelo de difusión</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Drift factors</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Factores de la deriva</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Rasters that the drift depends on. They are integrated from the origin.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Rásteres de los que depende la deriva. Se integran desde el origen.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Diffusion coefficient that varies in space</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Coeficiente de difusión variable en el espacio</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>For a diffusion model. Its values, all above zero, are multiplied by the model's coefficient.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para un modelo de difusión. Sus valores, todos mayores que cero, se multiplican por el coeficiente del modelo.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>There are too few samples to leave one out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay muy pocas muestras para dejar una fuera.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>The model's origin and axes are in {crs}. Choose that as TARGET_CRS, or fit again.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El origen y los ejes del modelo están en {crs}. Elíjalo como TARGET_CRS, o vuelva a ajustar.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Give the rasters that the model was made with: {count} COVARIATES ({names}), and {varies} DIFFUSION_RASTER.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique los rásteres con los que se creó el modelo: {count} COVARIATES ({names}) y {varies} DIFFUSION_RASTER.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>none</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>no hay</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>a</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>no</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ningún</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>The model was made with the covariates {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo se creó con las covariables {names}.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>{source} lacks data on {share:.0%} of the rectangle from the origin, over which it is integrated. Its nearest values are used there.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A {source} le faltan datos en el {share:.0%} del rectángulo que parte del origen, sobre el que se integra. Allí se usan sus valores más cercanos.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>DIFFUSION_RASTER must be above zero everywhere. Check it, and its NoData value.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>DIFFUSION_RASTER debe ser mayor que cero en todas partes. Revíselo, junto con su valor NoData.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>A saved diffusion model, with its frame. Empty: fit one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo de difusión guardado, con su marco. Vacío: ajustar uno.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>The point where the variance starts: click … and then the map, or type x,y. Every sample must lie in one quadrant of it. Empty: a little behind the samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El punto donde empieza la varianza: haga clic en … y luego en el mapa, o escriba x,y. Todas las muestras deben estar en uno de sus cuadrantes. Vacío: un poco detrás de las muestras.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>The axes open to the</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los ejes se abren hacia</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>The side of the origin that the site lies on.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El lado del origen en el que está el sitio.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Northeast</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Noreste</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Northwest</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Noroeste</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Southeast</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sureste</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Southwest</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Suroeste</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Length unit (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidad de longitud (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>The drift and diffusion are per square of this length: 1000 gives them per km², in metres.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La deriva y la difusión se expresan por cuadrado de esta longitud: en metros, 1000 las da por km².</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>Without samples there is nothing to fit. Give DIFFUSION and a constant DRIFT, or a MODEL.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin muestras no hay nada que ajustar. Indique DIFFUSION y una DRIFT constante, o un MODEL.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>No ORIGIN is given, so it lies a tenth of the samples' extent behind them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se indicó ORIGIN, así que se sitúa detrás de las muestras, a una décima parte de su extensión.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>One sample does not set the frame. Give the ORIGIN.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una sola muestra no define el marco. Indique ORIGIN.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>{rows:Row|Rows} {rows} {rows:differs from its|differ from their} neighbours far more than the model allows. It has no nugget, so a few close samples that differ inflate the fitted diffusion everywhere. Check those rows, or merge them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} {rows:difiere|difieren} de sus vecinas mucho más de lo que el modelo permite. Como no tiene efecto pepita, unas pocas muestras cercanas que difieren inflan la difusión ajustada en todas partes. Revise esas filas, o fusiónelas.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>This model predicts the samples worse than their histogram alone does. It has no nugget, and its variance must grow from the origin: try the Gaussian model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Este modelo predice las muestras peor que su histograma por sí solo. No tiene efecto pepita, y su varianza debe crecer desde el origen: pruebe el modelo gaussiano.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>The whole grid lies behind the axes. Check the ORIGIN, its CRS and the QUADRANT.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Toda la malla queda detrás de los ejes. Revise ORIGIN, su SRC y QUADRANT.</translation>
</message>
<message>
<location filename="../core/families/diffusion/study.py" />
<source>{count:,} {count:cell lies|cells lie} behind the axes, and {count:is|are} NoData.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count:,} {count:celda queda|celdas quedan} detrás de los ejes y {count:es|son} NoData.</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Fit a diffusion model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajustar un modelo de difusión</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>lognormal, diffusion, brownian sheet, non-stationary, origin</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>lognormal, difusión, hoja browniana, no estacionario, origen</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Fits a model for a positive quantity whose variance grows away from an origin, and saves it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajusta un modelo para una cantidad positiva cuya varianza crece al alejarse de un origen, y lo guarda.</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Such a field has no variogram. It has one value along two axes from the origin, and no nugget. Everything depends on the origin, and the report shows how much.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un campo así no tiene variograma. Tiene un único valor a lo largo de dos ejes que parten del origen, y carece de efecto pepita. Todo depende del origen, y el informe muestra cuánto.</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Give the file to the risk map, the validation, or the kriging or simulation of a diffusion field.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Pase el archivo al mapa de riesgo, a la validación, o al kriging o la simulación de un campo de difusión.</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Constant drift</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Deriva constante</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Diffusion coefficient, by maximum likelihood</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Coeficiente de difusión, por máxima verosimilitud</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Diffusion coefficient, by four points and least squares</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Coeficiente de difusión, por cuatro puntos y mínimos cuadrados</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Diffusion coefficient, by four points and a median</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Coeficiente de difusión, por cuatro puntos y una mediana</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>The logarithm of {variable} is {phi0} at the origin, with the constant drift {drift} and the diffusion coefficient {diffusion}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El logaritmo de {variable} es {phi0} en el origen, con deriva constante {drift} y coeficiente de difusión {diffusion}.</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>A diffusion model of {variable}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo de difusión de {variable}</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Krige a diffusion field</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Kriging de un campo de difusión</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>kriging, interpolation, lognormal, diffusion, brownian sheet, non-stationary, origin</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>kriging, interpolación, lognormal, difusión, hoja browniana, no estacionario, origen</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Maps the expected value of a lognormal diffusion field, without bias, and its standard deviation.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cartografía, sin sesgo, el valor esperado de un campo de difusión lognormal, y su desviación estándar.</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>The model is fitted, unless you give its file or its values. Cells behind the axes are NoData.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo se ajusta, salvo que indique su archivo o sus valores. Las celdas detrás de los ejes son NoData.</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Mapped {variable} by lognormal kriging, with the diffusion model taken as known.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se cartografió {variable} por kriging lognormal, suponiendo conocido el modelo de difusión.</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Simulate a diffusion field</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Simular un campo de difusión</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>simulation, lognormal, diffusion, brownian sheet, non-stationary, origin</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>simulación, lognormal, difusión, hoja browniana, no estacionario, origen</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>Draws equally likely maps of a positive quantity whose variance grows away from an origin.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Genera mapas igual de probables de una cantidad positiva cuya varianza crece al alejarse de un origen.</translation>
</message>
<message>
<location filename="../core/families/diffusion/tasks.py" />
<source>The model is fitted, unless you give its file or its values. Without samples the maps are unconditional, and need a diffusion coefficient and an extent or a boundary.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo se ajusta, salvo que indique su archivo o sus valores. Sin muestras los mapas son no condicionales, y necesitan un coeficiente de difusión y una extensión o un límite.</translation>
</message>
<message>
<location filename="../core/families/diffusion/uncertainty.py" />
<source>The realizations draw their level and drift, where those were fitted.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones sortean su nivel y su deriva, si se ajustaron.</translation>
</message>
<message>
<location filename="../core/families/diffusion/uncertainty.py" />
<source>The realizations draw their diffusion coefficient, and their level and drift where those were fitted.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones sortean su coeficiente de difusión, y su nivel y su deriva si se ajustaron.</translation>
</message>
<message>
<location filename="../core/families/documents.py" />
<source>'{key}' is not one of the keys {keys}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{key}' no es una de las claves {keys}.</translation>
</message>
<message>
<location filename="../core/families/documents.py" />
<source>'{key}' is missing, or holds the wrong kind of value.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{key}' falta, o tiene un valor de tipo incorrecto.</translation>
</message>
<message>
<location filename="../core/families/file.py" />
<source>This algorithm cannot use a model of the family '{family}'. Give it to condsim:{algorithm}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Este algoritmo no puede usar un modelo de la familia '{family}'. Páselo a condsim:{algorithm}.</translation>
</message>
<message>
<location filename="../core/families/file.py" />
<source>To krige with it, use condsim:{algorithm}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para hacer kriging con él, use condsim:{algorithm}.</translation>
</message>
<message>
<location filename="../core/families/file.py" />
<source>It is not valid JSON: {cause}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No es un JSON válido: {cause}.</translation>
</message>
<message>
<location filename="../core/families/file.py" />
<source>It is not a CondSim model: 'format' or 'family' is missing.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No es un modelo de CondSim: falta 'format' o 'family'.</translation>
</message>
<message>
<location filename="../core/families/file.py" />
<source>Its format is {found:g}, and this release reads up to {known}. Update CondSim.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Su formato es {found:g}, y esta versión lee hasta el {known}. Actualice CondSim.</translation>
</message>
<message>
<location filename="../core/families/file.py" />
<source>It is larger than {limit:,} bytes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ocupa más de {limit:,} bytes.</translation>
</message>
<message>
<location filename="../core/families/file.py" />
<source>Cannot use the model file {path}. {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede usar el archivo de modelo {path}. {cause}</translation>
</message>
<message>
<location filename="../core/families/file.py" />
<source>'{key}' appears twice</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{key}' aparece dos veces</translation>
</message>
<message>
<location filename="../core/families/formula/existence.py" />
<source>it takes the logarithm of something that the model lets be zero or less</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>toma el logaritmo de algo que según el modelo puede ser cero o menos</translation>
</message>
<message>
<location filename="../core/families/formula/existence.py" />
<source>it grows too fast in the tails of the model's law</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>crece demasiado rápido en las colas de la distribución del modelo</translation>
</message>
<message>
<location filename="../core/families/formula/existence.py" />
<source>it divides by something that the model lets be zero</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>divide por algo que según el modelo puede ser cero</translation>
</message>
<message>
<location filename="../core/families/formula/existence.py" />
<source>The formula has no mean: {reason}. Bound that part, as in max(clay, 0.1), or use a transform that keeps it away.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fórmula no tiene media: {reason}. Acote esa parte, como en max(arcilla, 0.1), o use una transformación que lo evite.</translation>
</message>
<message>
<location filename="../core/families/formula/existence.py" />
<source>The formula has no standard deviation: {reason}. Leave out OUTPUT_SD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fórmula no tiene desviación estándar: {reason}. Omita OUTPUT_SD.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>The formula's base</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La base de la fórmula</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>The formula's result</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El resultado de la fórmula</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>The unique one</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La única</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>The highest</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La mayor</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>The lowest</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La menor</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>Formula</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fórmula</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>Such as 0.3*clay^2 + 1.2*sand, with fields in their own units, or exp(2*base), where base is the transformed value. It may use + - * / ^, exp, log, log10, sqrt, abs, min and max.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por ejemplo, 0.3*arcilla^2 + 1.2*arena, con los campos en sus propias unidades, o exp(2*base), donde base es el valor transformado. Puede usar + - * / ^, exp, log, log10, sqrt, abs, min y max.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>A non-integer power of a negative base is</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una potencia no entera de una base negativa es</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>Zero, the power of its absolute value, or that with a minus sign.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cero, la potencia de su valor absoluto, o esa misma con signo negativo.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>Zero</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cero</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>That of its absolute value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La de su valor absoluto</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>That, with a minus sign</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esa, con signo menos</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>The samples measure the</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras miden</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>With 'formula' they are its results, and are turned back into the base.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con 'formula' son sus resultados, y se convierten de nuevo en la base.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>Root to take for such samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Raíz que se toma para esas muestras</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>'unique' stops if there are several. For an even power, 'highest' is the positive one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'unique' se detiene si hay varias. Con una potencia par, 'highest' es la positiva.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>SAMPLE_SCALE=formula needs a formula in base alone, one variable and exact samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SAMPLE_SCALE=formula necesita una fórmula solo en base, una sola variable y muestras exactas.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>The formula uses base, the Gaussian variable behind FIELD. Give FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fórmula usa base, la variable gaussiana subyacente a FIELD. Indique FIELD.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>No TRANSFORM is chosen, so base is {field} itself, taken as Gaussian.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se eligió TRANSFORM, así que base es la propia variable {field}, tomada como gaussiana.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>With SAMPLE_SCALE=formula the roots are the base, so the transform must be 'none'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con SAMPLE_SCALE=formula las raíces son la base, así que la transformación debe ser 'none'.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>zero</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cero</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>that of the absolute value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>la del valor absoluto</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>that of the absolute value, with a minus sign</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>la del valor absoluto, con signo negativo</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>Such a power is taken as {effect}: see NEGATIVE_BASE.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esa potencia se toma como {effect}: véase NEGATIVE_BASE.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>{rows:Row|Rows} {rows} {rows:has a value|have values} that the formula never gives. Check both.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} {rows:tiene un valor|tienen valores} que la fórmula nunca da. Revise los datos y la fórmula.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>{rows:Row|Rows} {rows} {rows:has a value|have values} that several bases give. Choose ROOT=highest or lowest; for an even power, highest is the positive root.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} {rows:tiene un valor que resulta|tienen valores que resultan} de varias bases. Elija ROOT=highest o lowest; con una potencia par, highest es la raíz positiva.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>The samples were turned into bases from {low:.6g} to {high:.6g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras se convirtieron en bases de {low:.6g} a {high:.6g}.</translation>
</message>
<message>
<location filename="../core/families/formula/fit.py" />
<source>{count} of them had several roots, and took the {root}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} de ellas tenían varias raíces, y se tomó la raíz {root}.</translation>
</message>
<message>
<location filename="../core/families/formula/model.py" />
<source>A model file holds no formula. Give it as FORMULA.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un archivo de modelo no contiene ninguna fórmula. Indíquela como FORMULA.</translation>
</message>
<message>
<location filename="../core/families/formula/moments.py" />
<source>The moments have a closed form.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los momentos tienen una expresión analítica.</translation>
</message>
<message>
<location filename="../core/families/formula/moments.py" />
<source>The formula has no finite value at a sample, or overflows. Check it and the transform.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fórmula no tiene un valor finito en una muestra, o se desborda. Revísela junto con la transformación.</translation>
</message>
<message>
<location filename="../core/families/formula/moments.py" />
<source>The formula's moments do not settle, and may not exist. Simulate it, and use quantiles.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los momentos de la fórmula no se estabilizan, y quizá no existan. Simúlela y use cuantiles.</translation>
</message>
<message>
<location filename="../core/families/formula/moments.py" />
<source>The moments of {count:,} cells come from quadrature, with an error of up to about {error:.1g} standard deviations.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los momentos de {count:,} celdas se obtienen por cuadratura, con un error de hasta unas {error:.1g} desviaciones estándar.</translation>
</message>
<message>
<location filename="../core/families/formula/power_law.py" />
<source>A PowerLaw takes a formula in base alone, a mean, and a deviation above zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un PowerLaw toma una fórmula solo en base, una media y una desviación mayor que cero.</translation>
</message>
<message>
<location filename="../core/families/formula/power_law.py" />
<source>A correlation lies between -1 and 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una correlación está entre -1 y 1.</translation>
</message>
<message>
<location filename="../core/families/formula/sampler.py" />
<source>A realization has no finite value in some cells: the formula overflows, divides by zero, or takes the logarithm of zero or less. Bound that part, as in max(clay, 0.1).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una realización no tiene un valor finito en algunas celdas: la fórmula se desborda, divide por cero o toma el logaritmo de cero o menos. Acote esa parte, como en max(arcilla, 0.1).</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Chance of a non-integer power of a negative number, averaged over the site</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de una potencia no entera de un número negativo, promediada en el sitio</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>The variable behind base. Empty: the formula's first field.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La variable subyacente a base. Vacío: el primer campo de la fórmula.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Report</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Informe</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>One HTML file with the model and its variograms.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un solo archivo HTML con el modelo y sus variogramas.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Krige a formula</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Kriging de una fórmula</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>kriging, interpolation, formula, power, polynomial, archie, pedotransfer, cokriging, bias</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>kriging, interpolación, fórmula, potencia, polinomio, archie, pedotransferencia, cokriging, sesgo</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Maps the expected result of a formula, such as a power law, and its standard deviation.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cartografía el resultado esperado de una fórmula, como una ley de potencia, y su desviación estándar.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Putting a kriged map through a formula gives a biased map, since the mean of a power is not the power of the mean. This gives the right one, and can map that bias.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Aplicar una fórmula a un mapa de kriging da un mapa sesgado, porque la media de una potencia no es la potencia de la media. Este algoritmo da el mapa correcto, y puede cartografiar ese sesgo.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Write it with the names of fields, as in 0.3*clay^2 + 1.2*sand, or with base, as in exp(2*base). Base is the chosen value after its transform.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Escríbala con nombres de campos, como en 0.3*arcilla^2 + 1.2*arena, o con base, como en exp(2*base). Base es el valor elegido tras su transformación.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Several fields are cokriged. To cokrige one field with the help of others, make it the whole formula.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con varios campos se hace cokriging. Para estimar un campo con ayuda de otros, póngalo como fórmula completa.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Mean over the site</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media del sitio</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Ordinary kriging's correction</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Corrección del kriging ordinario</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Makes the mean unbiased over repeated surveys, as classical lognormal kriging does.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hace que la media sea insesgada en muestreos repetidos, como el kriging lognormal clásico.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>The formula's expected value at each cell's centre.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El valor esperado de la fórmula en el centro de cada celda.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>How far the true result may be from the mean, in the result's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuánto puede alejarse de la media el resultado real, en la unidad del resultado.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Bias of the naive map</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sesgo del mapa ingenuo</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>The formula of the kriged maps, less the mean.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fórmula aplicada a los mapas de kriging, menos la media.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Probability of a negative base</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de una base negativa</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>For a formula with a power that is not whole.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para una fórmula con una potencia no entera.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>LAGRANGE_CORRECTION is for one variable.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>LAGRANGE_CORRECTION es para una sola variable.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>The mean of {formula}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La media de {formula}</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>The mean has the Lagrange correction. The standard deviation is the predictive one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La media lleva la corrección de Lagrange. La desviación estándar es la predictiva.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>{count:,} {count:cell is|cells are} NoData: there the correction is a negative variance, which this formula cannot take. Give a MEAN, or leave the correction off.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count:,} {count:celda es|celdas son} NoData: allí la corrección es una varianza negativa, que esta fórmula no admite. Indique MEAN, o deje la corrección desactivada.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>The map is empty or overflows. Check the formula, the transform and the variogram.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El mapa está vacío o se desborda. Revise la fórmula, la transformación y el variograma.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Mapped the mean of {formula}, which averages {mean}, with the model taken as known.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se cartografió la media de {formula}, cuyo promedio es {mean}, suponiendo conocido el modelo.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>{variable}: bias of the naive map</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: sesgo del mapa ingenuo</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Putting kriged maps through the formula would change that by {bias}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Aplicar la fórmula a mapas de kriging lo cambiaría en {bias}.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>The chance that a non-integer power meets a negative number is {mean:.2g} on average, and at most {most:.2g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad de que una potencia no entera se aplique a un número negativo es de {mean:.2g} en promedio, y de {most:.2g} como máximo.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>The formula has only whole powers, so OUTPUT_NEGATIVE is not written.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fórmula solo tiene potencias enteras, así que OUTPUT_NEGATIVE no se escribe.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Simulate a formula</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Simular una fórmula</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>simulation, formula, power, polynomial, archie, pedotransfer, realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>simulación, fórmula, potencia, polinomio, archie, pedotransferencia, realizaciones</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Draws equally likely maps of a formula, such as permeability from porosity.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Genera mapas igual de probables de una fórmula, como la permeabilidad a partir de la porosidad.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Its variables are simulated, together if there are several, and the formula is applied in each cell. Every analysis works on the result.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sus variables se simulan, conjuntamente si son varias, y la fórmula se aplica en cada celda. Todos los análisis funcionan con el resultado.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>A non-integer power met a negative number in {share:.2g}% of the simulated cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una potencia no entera se aplicó a un número negativo en el {share:.2g}% de las celdas simuladas.</translation>
</message>
<message>
<location filename="../core/families/formula/tasks.py" />
<source>Realizations of {formula}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones de {formula}</translation>
</message>
<message>
<location filename="../core/families/formula/text.py" />
<source>The formula is longer than {limit} characters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fórmula tiene más de {limit} caracteres.</translation>
</message>
<message>
<location filename="../core/families/formula/text.py" />
<source>The formula has no variable. Use base, or a field's name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fórmula no tiene ninguna variable. Use base, o el nombre de un campo.</translation>
</message>
<message>
<location filename="../core/families/formula/text.py" />
<source>decimals take a point, not a comma</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>los decimales llevan punto, no coma</translation>
</message>
<message>
<location filename="../core/families/formula/text.py" />
<source>an operator such as * or + is missing, or a bracket is one too many</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>falta un operador como * o +, o sobra un paréntesis</translation>
</message>
<message>
<location filename="../core/families/formula/text.py" />
<source>it is nested more than {limit} deep</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>tiene más de {limit} niveles de anidamiento</translation>
</message>
<message>
<location filename="../core/families/formula/text.py" />
<source>a number, a name or a bracket is missing</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>falta un número, un nombre o un paréntesis</translation>
</message>
<message>
<location filename="../core/families/formula/text.py" />
<source>the functions are {names}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>las funciones son {names}</translation>
</message>
<message>
<location filename="../core/families/formula/text.py" />
<source>'{mark}' is missing</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>falta '{mark}'</translation>
</message>
<message>
<location filename="../core/families/formula/text.py" />
<source>this part has no finite value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>esta parte no tiene un valor finito</translation>
</message>
<message>
<location filename="../core/families/formula/text.py" />
<source>Cannot read the formula at character {place}, '{before}▶{after}': {reason}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede leer la fórmula en el carácter {place}, '{before}▶{after}': {reason}.</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>The values have a skewness of {before:.1f}. The best choice is {transform} ({setting}), which leaves {after:.1f}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores tienen una asimetría de {before:.1f}. La mejor opción es {transform} ({setting}), que la deja en {after:.1f}.</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>There are too few samples to tell whether the range depends on direction.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay muy pocas muestras para saber si el alcance depende de la dirección.</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>The range does not clearly depend on direction: use one range.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El alcance no depende claramente de la dirección: use un solo alcance.</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>The range depends on direction: it is {ratio:.1f} times as long along azimuth {azimuth:.0f}° as across it. Check that this suits what you know of the site.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El alcance depende de la dirección: según el acimut {azimuth:.0f}° es {ratio:.1f} veces el de la dirección perpendicular. Compruebe que concuerda con lo que sabe del sitio.</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>The samples lie on a line, so a trend in x and y cannot be fitted.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras están alineadas, así que no se puede ajustar una tendencia en x e y.</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>The mean drifts across the site (p = {p:.2g}). Try TREND=linear, and validate it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La media varía a lo largo del sitio (p = {p:.2g}). Pruebe TREND=linear, y valídelo.</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>A linear trend explains no more than the variogram does (p = {p:.2g}). Keep the mean constant.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una tendencia lineal no explica más que el variograma (p = {p:.2g}). Mantenga la media constante.</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>The covariates help (p = {p:.2g}): keep them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las covariables ayudan (p = {p:.2g}): consérvelas.</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>The covariates add little (p = {p:.2g}).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las covariables aportan poco (p = {p:.2g}).</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>High values cluster more than a Gaussian model allows: close samples straddle the upper quartile {less:.0%} less often (p = {p:.2g}). Its realizations will scatter hot spots that belong together, so be wary of block maxima and of the shape of hot spots, and try a substitution model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores altos se agrupan más de lo que permite un modelo gaussiano: las muestras cercanas quedan a distinto lado del cuartil superior un {less:.0%} menos a menudo (p = {p:.2g}). Sus realizaciones dispersarán focos que deberían estar unidos, así que desconfíe de los máximos por bloque y de la forma de los focos, y pruebe un modelo de sustitución.</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>High values cluster no more than a Gaussian model allows (p = {p:.2g}).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores altos no se agrupan más de lo que permite un modelo gaussiano (p = {p:.2g}).</translation>
</message>
<message>
<location filename="../core/families/gaussian/advice.py" />
<source>Low values cluster more than it allows (p = {p:.2g}).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores bajos se agrupan más de lo que ese modelo permite (p = {p:.2g}).</translation>
</message>
<message>
<location filename="../core/families/gaussian/composites.py" />
<source>The {rows:average in row|averages in rows} {rows} of COMPOSITES {rows:is|are} not inside the model's limits, {lower:.6g} to {upper:.6g}. Check their unit, or widen LOWER_LIMIT and UPPER_LIMIT.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:El promedio de la fila|Los promedios de las filas} {rows} de COMPOSITES no {rows:está|están} dentro de los límites del modelo, de {lower:.6g} a {upper:.6g}. Revise su unidad, o amplíe LOWER_LIMIT y UPPER_LIMIT.</translation>
</message>
<message>
<location filename="../core/families/gaussian/composites.py" />
<source>Every realization meets the {count} composite {count:average|averages} exactly.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada realización respeta exactamente {count:el promedio|los promedios} de {count} {count:muestra compuesta|muestras compuestas}.</translation>
</message>
<message>
<location filename="../core/families/gaussian/composites.py" />
<source>Every realization meets the {count} composite {count:average|averages} to {tolerance:.2%}. Under a transform its law is approximate: it is chosen among {candidates} candidates, which were worth {worth:.1f} ideal ones.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada realización respeta {count:el promedio|los promedios} de {count} {count:muestra compuesta|muestras compuestas} con una tolerancia del {tolerance:.2%}. Con una transformación su distribución es aproximada: se elige entre {candidates} candidatas, que equivalieron a {worth:.1f} ideales.</translation>
</message>
<message>
<location filename="../core/families/gaussian/composites.py" />
<source>The composites are many, or far from what the point samples suggest. Their averages are met, but the spread of the values inside them is approximate, and so are the probabilities of single cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras compuestas son muchas, o se alejan de lo que sugieren las puntuales. Sus promedios se respetan, pero la dispersión de los valores en su interior es aproximada, y también las probabilidades de cada celda.</translation>
</message>
<message>
<location filename="../core/families/gaussian/composites.py" />
<source>The composite averages differ from what the model expects by {factor:.3g} standard deviations, so the maps may overshoot around them. Check COMPOSITE_FIELD and its unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los promedios de las muestras compuestas difieren en {factor:.3g} desviaciones estándar de lo que el modelo espera, así que los mapas pueden dar valores excesivos a su alrededor. Revise COMPOSITE_FIELD y su unidad.</translation>
</message>
<message>
<location filename="../core/families/gaussian/composites.py" />
<source>The composite averages cannot be met to {tolerance:.2%} under this model. Check that they agree with each other and with the samples inside them, or use TRANSFORM=none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con este modelo no se pueden respetar los promedios de las muestras compuestas con una tolerancia del {tolerance:.2%}. Compruebe que concuerdan entre sí y con las muestras de su interior, o use TRANSFORM=none.</translation>
</message>
<message>
<location filename="../core/families/gaussian/composites.py" />
<source>The {rows:average in row|averages in rows} {rows} of COMPOSITES already {rows:follows|follow} from the samples and the other polygons. Remove repeated polygons, and any that others fill exactly, or use smaller cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:El promedio de la fila|Los promedios de las filas} {rows} de COMPOSITES ya se {rows:deduce|deducen} de las muestras y de los demás polígonos. Quite los polígonos repetidos y los que otros rellenan exactamente, o use celdas más pequeñas.</translation>
</message>
<message>
<location filename="../core/families/gaussian/estimates.py" />
<source>Nugget</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Efecto pepita</translation>
</message>
<message>
<location filename="../core/families/gaussian/estimates.py" />
<source>Partial sill</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Meseta parcial</translation>
</message>
<message>
<location filename="../core/families/gaussian/estimates.py" />
<source>Longest range</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Alcance mayor</translation>
</message>
<message>
<location filename="../core/families/gaussian/estimates.py" />
<source>Shortest range</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Alcance menor</translation>
</message>
<message>
<location filename="../core/families/gaussian/estimates.py" />
<source>Azimuth of the longest range</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Acimut del alcance mayor</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>The likelihood is approximated: each sample is predicted from {count} neighbours (Vecchia).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La verosimilitud es aproximada: cada muestra se predice a partir de {count} vecinas (Vecchia).</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>Of the {count:,} samples, {few:,} chose the form of the model, and {more:,} set its variogram: half of them scattered, and half in small patches. All of them condition the maps.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De las {count:,} muestras, {few:,} sirvieron para elegir la forma del modelo y {more:,} para fijar su variograma: la mitad dispersas y la mitad en pequeños grupos. Todas condicionan los mapas.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>The transform's tail would outweigh the samples, so it ends at {limit:.4g}. UPPER_LIMIT sets another end.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La cola de la transformación pesaría más que las muestras, así que termina en {limit:.4g}. UPPER_LIMIT fija otro extremo.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>Many samples share an extreme value, which only normal scores reproduce.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muchas muestras comparten un valor extremo, algo que solo reproducen las puntuaciones normales.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>No formula reproduces the samples' mean, as with hot spots on a clean background.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna fórmula reproduce la media de las muestras, como ocurre con focos sobre un fondo limpio.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>The samples show no clear spatial structure: near ones are hardly more alike than distant ones. The maps tell little about where the high values are. Closer samples would help.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras no presentan una estructura espacial clara: las cercanas apenas se parecen más que las lejanas. Los mapas dicen poco sobre dónde están los valores altos. Ayudaría un muestreo más denso.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>The variogram does not level off within the site, or does so between neighbours. Maps near the samples are sound; far from them, consider a TREND.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El variograma no se estabiliza dentro del sitio, o lo hace entre vecinos. Los mapas son fiables cerca de las muestras; lejos de ellas, considere un TREND.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>The anisotropy stopped at a bound of the search. Check the directional variograms.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La anisotropía se detuvo en un límite de la búsqueda. Revise los variogramas direccionales.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>Least squares gives no standard errors, so the variogram is taken as known.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los mínimos cuadrados no dan errores estándar, así que el variograma se supone conocido.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>Least squares cannot take intervals such as non-detects. Use FIT_METHOD=reml.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los mínimos cuadrados no admiten intervalos, como los valores no detectados. Use FIT_METHOD=reml.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>Fitting needs at least {fewest} measured values, and {count} of the {total} samples are intervals. Give a VARIOGRAM, its TRANSFORM and a MEAN.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El ajuste requiere al menos {fewest} valores medidos, y {count} de las {total} muestras son intervalos. Indique un VARIOGRAM, su TRANSFORM y MEAN.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>{share:.0%} of the samples are intervals, so the model rests on few values.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El {share:.0%} de las muestras son intervalos, así que el modelo se apoya en pocos valores.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>Fitting needs at least {fewest} samples, and there {count:is|are} {count}. Give a VARIOGRAM and its TRANSFORM.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El ajuste requiere al menos {fewest} muestras, y hay {count}. Indique un VARIOGRAM y su TRANSFORM.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>The values are all equal, or follow the trend exactly: there is nothing to fit. Check FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores son todos iguales, o siguen exactamente la tendencia: no hay nada que ajustar. Revise FIELD.</translation>
</message>
<message>
<location filename="../core/families/gaussian/fit.py" />
<source>A variogram fitted to {count} samples is rough. Treat the results as a guide.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un variograma ajustado a {count} muestras es impreciso. Tome los resultados como orientativos.</translation>
</message>
<message>
<location filename="../core/families/gaussian/interval_chains.py" />
<source>Too few samples have a measured value to estimate the mean or the trend. Give a known MEAN.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay muy pocas muestras con un valor medido para estimar la media o la tendencia. Indique una media conocida en MEAN.</translation>
</message>
<message>
<location filename="../core/families/gaussian/interval_chains.py" />
<source>the values inside the intervals</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>los valores dentro de los intervalos</translation>
</message>
<message>
<location filename="../core/families/gaussian/interval_chains.py" />
<source>their mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>su media</translation>
</message>
<message>
<location filename="../core/families/gaussian/intervals.py" />
<source>Every realization draws its own values inside the {count} {count:interval|intervals}, from Markov chains.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada realización genera sus propios valores dentro de {count} {count:intervalo|intervalos}, mediante cadenas de Markov.</translation>
</message>
<message>
<location filename="../core/families/gaussian/kriging.py" />
<source>The standard deviations are approximated from {count} neighbours, and are a little high.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las desviaciones estándar se aproximan con {count} vecinos, y son algo altas.</translation>
</message>
<message>
<location filename="../core/families/gaussian/kriging.py" />
<source>Leave-one-out is approximated with {count} neighbours (Vecchia).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La validación cruzada dejando una fuera se aproxima con {count} vecinas (Vecchia).</translation>
</message>
<message>
<location filename="../core/families/gaussian/law.py" />
<source>The mean must be a number, or empty if it is unknown.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La media debe ser un número, o quedar vacía si se desconoce.</translation>
</message>
<message>
<location filename="../core/families/gaussian/law.py" />
<source>A known MEAN cannot be combined with a trend or covariates. Leave it empty.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una media conocida en MEAN no se puede combinar con una tendencia o covariables. Déjela vacía.</translation>
</message>
<message>
<location filename="../core/families/gaussian/law.py" />
<source>Kriging and validation take the {count} {count:interval|intervals} by an approximation (expectation propagation).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El kriging y la validación tratan {count} {count:intervalo|intervalos} mediante una aproximación (propagación de esperanzas).</translation>
</message>
<message>
<location filename="../core/families/gaussian/law.py" />
<source>{count} samples share their value with many others, and count as intervals. They enter the model by an approximation (expectation propagation).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} muestras comparten su valor con muchas otras y cuentan como intervalos. Entran en el modelo mediante una aproximación (propagación de esperanzas).</translation>
</message>
<message>
<location filename="../core/families/gaussian/law.py" />
<source>Measurement errors go through the transform by an approximation (expectation propagation).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los errores de medición pasan por la transformación mediante una aproximación (propagación de la esperanza).</translation>
</message>
<message>
<location filename="../core/families/gaussian/law.py" />
<source>That approximation did not converge, so the maps may be off near those samples. A larger nugget helps.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esa aproximación no convergió, así que los mapas pueden ser erróneos cerca de esas muestras. Ayuda un efecto pepita mayor.</translation>
</message>
<message>
<location filename="../core/families/gaussian/members.py" />
<source>With depths, models are weighed by their likelihood. Leave FIT_METHOD and SELECTION out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con profundidades, los modelos se ponderan por su verosimilitud. Omita FIT_METHOD y SELECTION.</translation>
</message>
<message>
<location filename="../core/families/gaussian/members.py" />
<source>Fitting in three dimensions needs at least {fewest} holes, and several depths. Give a VARIOGRAM and its TRANSFORM.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajustar en tres dimensiones necesita al menos {fewest} sondeos, y varias profundidades. Indique un VARIOGRAM y su TRANSFORM.</translation>
</message>
<message>
<location filename="../core/families/gaussian/members.py" />
<source>The averaged models have not converged: they hardly moved. The intervals may be too narrow.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los modelos promediados no han convergido: apenas se movieron. Los intervalos pueden ser demasiado estrechos.</translation>
</message>
<message>
<location filename="../core/families/gaussian/members.py" />
<source>The averaged models are weighed by an approximation: independent blocks of samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los modelos promediados se ponderan con una aproximación: bloques independientes de muestras.</translation>
</message>
<message>
<location filename="../core/families/gaussian/model.py" />
<source>'parameter_covariance' needs a variogram of one structure. Set it to null.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'parameter_covariance' necesita un variograma de una sola estructura. Póngalo en null.</translation>
</message>
<message>
<location filename="../core/families/gaussian/model.py" />
<source>Without samples the mean must be known. Give MEAN.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin muestras, la media debe ser conocida. Indique MEAN.</translation>
</message>
<message>
<location filename="../core/families/gaussian/model.py" />
<source>Transform</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Transformación</translation>
</message>
<message>
<location filename="../core/families/gaussian/model.py" />
<source>Variogram</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variograma</translation>
</message>
<message>
<location filename="../core/families/gaussian/model.py" />
<source>{count} equally likely models: {stretched} anisotropic, {nested} nested, and {sloping} with a trend of their own</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} modelos igualmente probables: {stretched} anisótropos, {nested} anidados, y {sloping} con tendencia propia</translation>
</message>
<message>
<location filename="../core/families/gaussian/near_samples.py" />
<source>Rows {first} and {second} lie {distance:.3g} apart and differ, so this smooth variogram swings far beyond the data to run through both. Add a nugget or a MEASUREMENT_ERROR, or use a rougher structure.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas {first} y {second} distan {distance:.3g} y difieren, así que este variograma suave oscila mucho más allá de los datos para pasar por ambas. Añada un efecto pepita o un MEASUREMENT_ERROR, o use una estructura más rugosa.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Logarithm</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Logaritmo</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Box-Cox power</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Potencia de Box-Cox</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Normal scores</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntuaciones normales</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Restricted maximum likelihood</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Máxima verosimilitud restringida</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Maximum likelihood</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Máxima verosimilitud</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Weighted least squares</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mínimos cuadrados ponderados</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Likelihood</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Verosimilitud</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Cross-validation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Validación cruzada</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Makes the histogram bell-shaped: 'log' suits most concentrations, and 'normalscore' any shape. 'auto' averages over all that suit the samples. Maps come back in the data's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Da forma de campana al histograma: 'log' conviene a la mayoría de las concentraciones, y 'normalscore' a cualquier forma. 'auto' promedia todas las que convienen a las muestras. Los mapas vuelven en la unidad de los datos.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Of the transformed variable, with ranges in map units, such as 0.05 nugget + 0.59 spherical(897). It needs an explicit transform. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De la variable transformada, con alcances en unidades de mapa, como 0.05 nugget + 0.59 spherical(897). Necesita una transformación explícita. Vacío: ajustarlo.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Trend</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tendencia</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>How the mean of the transformed variable changes with x and y. 'auto' weighs a plane against a constant.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cómo cambia con x e y la media de la variable transformada. 'auto' pondera un plano frente a una constante.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Trend with depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tendencia con la profundidad</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>For samples with depths. 'auto' weighs a line and a parabola against none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para muestras con profundidades. 'auto' pondera una recta y una parábola frente a ninguna.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>For the transform 'boxcox'. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para la transformación 'boxcox'. Vacío: ajustarla.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Lowest possible value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Menor valor posible</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>No simulated value falls below this, in the data's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ningún valor simulado baja de este, en la unidad de los datos.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Highest possible value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mayor valor posible</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>No simulated value exceeds this, in the data's unit: 100 for a percentage.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ningún valor simulado supera este, en la unidad de los datos: 100 para un porcentaje.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Structure to fit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estructura que se ajusta</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>The shape of the variogram, which sets how rough the maps are. 'auto' tries exponential, spherical and Matérn.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La forma del variograma, que determina lo irregulares que son los mapas. 'auto' prueba los modelos exponencial, esférico y de Matérn.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Matérn smoothness</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Suavidad de Matérn</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>For the structure 'matern': 0.5 is rough, and 2.5 is smooth. Empty: 1.5.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para la estructura 'matern': 0.5 es irregular, y 2.5 es suave. Vacío: 1.5.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>The variance of the transformed variable at distances below any spacing. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La varianza de la variable transformada a distancias menores que cualquier espaciado. Vacío: ajustarlo.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Anisotropy</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Anisotropía</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Whether the range depends on direction. 'auto' allows it if the samples show it clearly.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Si el alcance depende de la dirección. 'auto' lo permite si las muestras lo indican claramente.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>In degrees clockwise from north. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En grados, en sentido horario desde el norte. Vacío: ajustarlo.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Fitting method</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Método de ajuste</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Restricted or plain maximum likelihood, or weighted least squares on the sample variogram.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Máxima verosimilitud restringida u ordinaria, o mínimos cuadrados ponderados sobre el variograma experimental.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Choose among models by</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Elegir entre modelos por</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>'likelihood' averages over models, by their probability. 'crossvalidation' takes the one with the lowest leave-one-out CRPS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'likelihood' promedia los modelos, según su probabilidad. 'crossvalidation' toma el de menor CRPS dejando una fuera.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Known mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media conocida</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>Of the transformed variable. Empty: unknown, which is the safe choice.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De la variable transformada. Vacío: desconocida, que es la opción segura.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>BOXCOX_POWER needs TRANSFORM=boxcox.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>BOXCOX_POWER necesita TRANSFORM=boxcox.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>SMOOTHNESS needs STRUCTURE=matern.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SMOOTHNESS necesita STRUCTURE=matern.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>An AZIMUTH contradicts ANISOTROPY=off.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un AZIMUTH contradice ANISOTROPY=off.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>A typed VARIOGRAM, NUGGET or MEAN describes the transformed variable, so TRANSFORM cannot be 'auto'. Choose the transform that it belongs to, or 'none'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lo escrito en VARIOGRAM, NUGGET o MEAN describe la variable transformada, así que TRANSFORM no puede ser 'auto'. Elija la transformación a la que corresponde, o 'none'.</translation>
</message>
<message>
<location filename="../core/families/gaussian/options.py" />
<source>A typed VARIOGRAM, NUGGET or MEAN with TRANSFORM=boxcox needs its BOXCOX_POWER.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Si escribe VARIOGRAM, NUGGET o MEAN con TRANSFORM=boxcox, hace falta su BOXCOX_POWER.</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>Range</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Alcance</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>taken as known</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se supone conocido</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>Sills and the trend are on the transformed scale. The trend counts x, y and covariates in their standard deviations among the samples, from their means.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las mesetas y la tendencia están en la escala transformada. La tendencia mide las coordenadas y las covariables en sus desviaciones estándar entre las muestras, desde sus medias.</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>The transformed values, less their trend, against a normal law. A good transform puts them near the line.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores transformados, sin su tendencia, frente a una distribución normal. Una buena transformación los deja cerca de la línea.</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>The candidates for the single best model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los candidatos al mejor modelo único</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>chosen</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>elegido</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>Score</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntuación</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>Lower is better in both columns. The score is the deviance plus {penalty:g} for each parameter, and for a structure other than the first tried; models within 2 of the chosen one are as good. Normal scores and formulas cannot be compared by it. The CRPS is the mean error of each sample's law when predicted from the others, in the data's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En ambas columnas, menor es mejor. La puntuación es la devianza más {penalty:g} por cada parámetro, y por una estructura distinta de la primera probada; los modelos a menos de 2 del elegido son igual de buenos. No sirve para comparar puntuaciones normales con fórmulas. El CRPS es el error medio de la distribución de cada muestra al predecirla a partir de las demás, en la unidad de los datos.</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>normal quantile</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cuantil normal</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>transformed value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>valor transformado</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>Each hole was predicted from the others.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada sondeo se predijo a partir de los demás.</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>The transform and variogram shown are the single best ones. The results average over models that differ in both, each as likely as the samples allow, so their intervals include that doubt.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La transformación y el variograma mostrados son los mejores. Los resultados promedian modelos que difieren en ambos, cada uno tan probable como permiten las muestras, así que sus intervalos incluyen esa duda.</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>The variogram of the transformed values, less their trend. Small numbers count pairs.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El variograma de los valores transformados, menos su tendencia. Los números pequeños cuentan pares.</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>The variogram of the transformed values, less their trend: how unlike two samples are, by their distance. Small numbers count pairs. A fit by likelihood follows the short distances most closely.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variograma de los valores transformados, sin su tendencia: cuánto difieren dos muestras según su distancia. Los números pequeños cuentan pares. Un ajuste por verosimilitud sigue sobre todo las distancias cortas.</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>The dots are from {count:,} samples, chosen at random.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los puntos proceden de {count:,} muestras elegidas al azar.</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>Intervals are plotted at their limits, which lowers the dots. The fit takes them as bounds.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los intervalos se dibujan en sus límites, lo que hace bajar los puntos. El ajuste los toma como cotas.</translation>
</message>
<message>
<location filename="../core/families/gaussian/report.py" />
<source>Samples that share a value are plotted with one score, which lowers the dots.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras que comparten un valor se dibujan con una misma puntuación, lo que hace bajar los puntos.</translation>
</message>
<message>
<location filename="../core/families/gaussian/sampler.py" />
<source>The method's own error is below 2% of the sill in any covariance.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El error propio del método es inferior al 2% de la meseta en cualquier covarianza.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>A saved model, used in place of the transform, variogram and trend.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo guardado, que se usa en lugar de la transformación, el variograma y la tendencia.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>A dip needs depths in the unit of the map. Convert them first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un buzamiento necesita profundidades en la unidad del mapa. Conviértalas primero.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>Over a tenth of the samples share the lowest or highest value. If that is a zero or a detection limit, this model biases the areas. Use TRANSFORM=normalscore, fitted by likelihood.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Más de una décima parte de las muestras comparte el valor más bajo o el más alto. Si es un cero o un límite de detección, este modelo sesga las superficies. Use TRANSFORM=normalscore, con ajuste por verosimilitud.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>Uncertainty of the model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Incertidumbre del modelo</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>'auto' averages over the models that suit the samples. 'off' takes the single best one as known.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' promedia los modelos que convienen a las muestras. 'off' toma el mejor como conocido.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>Every pair of realizations draws its own variogram. The rest of the model is taken as known.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada par de realizaciones sortea su propio variograma. El resto del modelo se toma como conocido.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>The model file holds its range fixed, so the intervals are too narrow. Fit it again.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El archivo del modelo mantiene fijo su alcance, así que los intervalos son demasiado estrechos. Ajústelo de nuevo.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>Composites without point samples need a MEAN, or a MODEL.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras compuestas sin muestras puntuales necesitan MEAN o un MODEL.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>A model of the family '{family}' takes no depths here. Use a Gaussian one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo de la familia '{family}' no admite profundidades aquí. Use uno gaussiano.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>A model with a trend needs samples, from which its coefficients are estimated.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo con tendencia necesita muestras, con las que se estiman sus coeficientes.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>Without samples there is nothing to fit. Give INPUT and FIELD, a VARIOGRAM, or a MODEL.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin muestras no hay nada que ajustar. Indique INPUT y FIELD, un VARIOGRAM, o un MODEL.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>Normal scores, a trend and covariates need samples. Give INPUT and FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las puntuaciones normales, la tendencia y las covariables necesitan muestras. Indique INPUT y FIELD.</translation>
</message>
<message>
<location filename="../core/families/gaussian/study.py" />
<source>There are no samples and no MEAN, so the mean is 0.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No hay muestras ni MEAN, así que la media es 0.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Fit a model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajustar un modelo</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>variogram, reml, likelihood, box-cox, covariance</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>variograma, reml, verosimilitud, box-cox, covarianza</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Finds the transforms and variograms that suit the samples, and saves them as a model file.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Busca las transformaciones y los variogramas que convienen a las muestras, y los guarda como archivo de modelo.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>The report gives standard errors, the runners-up, and how well the model predicts the samples. Any choice can be fixed under the advanced parameters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El informe da los errores estándar, las alternativas más próximas y lo bien que el modelo predice las muestras. Cualquier elección se puede fijar en los parámetros avanzados.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Kriging and simulation make this same fit when they are given no model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El kriging y la simulación hacen este mismo ajuste cuando no reciben un modelo.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>The model of {variable} is {variogram}, with {transform}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo de {variable} es {variogram}, con {transform}.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>A model of {variable}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo de {variable}</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Krige</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Kriging</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>kriging, interpolation, ordinary, universal, simple, lognormal</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>kriging, krigeaje, interpolación, ordinario, universal, simple, lognormal</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Maps the expected value and its standard deviation, in the data's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cartografía el valor esperado y su desviación estándar, en la unidad de los datos.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Kriging is ordinary by default, simple with a known mean, and universal with a trend or covariates. The maps equal the mean and deviation of very many realizations.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El kriging es ordinario por defecto, simple con una media conocida, y universal con una tendencia o covariables. Los mapas equivalen a la media y la desviación de muchísimas realizaciones.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>A kriged map is smoother than the ground. To find the area that exceeds a limit, make a risk map.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un mapa de kriging es más suave que el terreno. Para hallar la superficie que supera un límite, haga un mapa de riesgo.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Classical lognormal correction</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Corrección lognormal clásica</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>For the transform 'log': subtracts the Lagrange multiplier, as ordinary lognormal kriging does.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para la transformación 'log': resta el multiplicador de Lagrange, como hace el kriging lognormal ordinario.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>The targets, with their mean and sd.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los puntos objetivo, con su mean y su sd.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>LAGRANGE_CORRECTION needs TRANSFORM=log, without limits.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>LAGRANGE_CORRECTION necesita TRANSFORM=log, sin límites.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>{variable}: kriged mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: media por kriging</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Mapped {variable} by {method}. The map is smoother than the ground: simulate to find the area that exceeds a threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se cartografió {variable} por {method}. El mapa es más suave que el terreno: simule para hallar la superficie que supera un umbral.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>simple kriging</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>kriging simple</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>ordinary kriging</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>kriging ordinario</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>universal kriging</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>kriging universal</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Simulate a Gaussian field</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Simular un campo gaussiano</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>simulation, gaussian, conditional, realizations, random field</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>simulación, gaussiana, condicional, realizaciones, campo aleatorio</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Draws equally likely maps that agree with the samples, one in each band of a GeoTIFF.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Genera mapas igual de probables que respetan las muestras, uno en cada banda de un GeoTIFF.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Unlike a kriged map, each realization is as rough as the real ground. Give them to the analyses to get probabilities, block values and totals with their uncertainty.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A diferencia de un mapa de kriging, cada realización es tan rugosa como el terreno real. Páselas a los análisis para obtener probabilidades, valores de bloque y totales con su incertidumbre.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>The model is fitted, unless you give a model file, or a variogram under the advanced parameters. Without samples the maps are unconditional, and need a variogram and an extent or a boundary.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo se ajusta, salvo que indique un archivo de modelo, o un variograma en los parámetros avanzados. Sin muestras los mapas son no condicionales, y necesitan un variograma y una extensión o un límite.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>The targets, with their mean, sd, p05, p50 and p95, and a field for each realization.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los puntos objetivo, con su mean, sd, p05, p50 y p95, y un campo por realización.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>There are {count:,} TARGETS, and the limit is {most:,}. Use a grid.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay {count:,} TARGETS, y el límite es {most:,}. Use una malla.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Simulate in three dimensions</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Simular en tres dimensiones</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>simulation, 3d, boreholes, depth, voxels, block model, realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>simulación, 3d, sondeos, profundidad, vóxeles, modelo de bloques, realizaciones</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Draws equally likely block models that agree with the samples of boreholes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Genera modelos de bloques igualmente probables que concuerdan con las muestras de los sondeos.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>The bands of the GeoTIFF run through the levels from the top, realization after realization. The analyses take it as it is. To look at it, draw a section or take a slice.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las bandas del GeoTIFF recorren los niveles desde arriba, realización tras realización. Los análisis lo admiten tal cual. Para verlo, dibuje una sección o tome un corte.</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>The model is fitted, unless you give a model file, or a variogram like 1 exponential(150, vertical=2).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo se ajusta, salvo que indique un archivo de modelo, o un variograma como 1 exponential(150, vertical=2).</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>Realizations as NetCDF</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones como NetCDF</translation>
</message>
<message>
<location filename="../core/families/gaussian/tasks.py" />
<source>For other programs, and for more than 65,535 bands.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para otros programas, y para más de 65 535 bandas.</translation>
</message>
<message>
<location filename="../core/families/kriged_maps.py" />
<source>Kriged maps</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mapas krigeados</translation>
</message>
<message>
<location filename="../core/families/kriged_maps.py" />
<source>The expected value at each cell's centre, in the data's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El valor esperado en el centro de cada celda, en la unidad de los datos.</translation>
</message>
<message>
<location filename="../core/families/kriged_maps.py" />
<source>How far the true value may be from the mean, in the data's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuánto puede alejarse de la media el valor real, en la unidad de los datos.</translation>
</message>
<message>
<location filename="../core/families/kriged_maps.py" />
<source>The map overflows. Check the model's values, and that they are on the transformed scale.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El mapa se desborda. Revise los valores del modelo, y que estén en la escala transformada.</translation>
</message>
<message>
<location filename="../core/families/kriged_maps.py" />
<source>{variable}: kriging standard deviation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: desviación estándar de kriging</translation>
</message>
<message>
<location filename="../core/families/model_files.py" />
<source>Model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Modelo</translation>
</message>
<message>
<location filename="../core/families/model_files.py" />
<source>The model as JSON, to reuse or edit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo en JSON, para reutilizarlo o editarlo.</translation>
</message>
<message>
<location filename="../core/families/model_files.py" />
<source>The model's ranges are in units of {model:g} m, and {crs} uses {here:g} m. Choose a TARGET_CRS in the model's units, or fit again.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los alcances del modelo están en unidades de {model:g} m, y {crs} usa {here:g} m. Elija un TARGET_CRS en las unidades del modelo, o vuelva a ajustar.</translation>
</message>
<message>
<location filename="../core/families/model_files.py" />
<source>The model was made for '{model}', and FIELD is '{field}'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo se creó para '{model}', y FIELD es '{field}'.</translation>
</message>
<message>
<location filename="../core/families/options.py" />
<source>Share of the samples inside their 90% interval</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracción de las muestras dentro de su intervalo del 90%</translation>
</message>
<message>
<location filename="../core/families/options.py" />
<source>Mean CRPS, in the data's unit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>CRPS medio, en la unidad de los datos</translation>
</message>
<message>
<location filename="../core/families/options.py" />
<source>The model was fitted anew without it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo se ajustó de nuevo sin esos datos.</translation>
</message>
<message>
<location filename="../core/families/options.py" />
<source>The model was taken as typed. If it was made from these samples, that flatters it a little.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo se tomó tal como está escrito. Si se hizo con estas muestras, eso lo favorece un poco.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/chains.py" />
<source>the categories' probabilities at {count} points</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>las probabilidades de las categorías en {count} puntos</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/chains.py" />
<source>the latent values</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>los valores latentes</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/chains.py" />
<source>{count} {count:sample|samples} never moved between {count:its|their} category's several regions, and the chains differ on where they lie. Unless those regions have the same neighbours, the probabilities nearby may be off. A nugget or a rougher variogram helps.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:muestra nunca pasó|muestras nunca pasaron} de una a otra de las regiones de su categoría, y las cadenas discrepan sobre dónde {count:está|están}. Salvo que esas regiones tengan las mismas vecinas, las probabilidades cercanas pueden ser erróneas. Ayuda un efecto pepita o un variograma menos suave.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/chains.py" />
<source>A sampled category has next to no room in the partition. Enlarge its polygon.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una categoría muestreada apenas tiene espacio en la partición. Agrande su polígono.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>Latent variograms</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variogramas latentes</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>Variogram of the latent field Y</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variograma del campo latente Y</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>With sills that add up to 1 and ranges in map units, such as 1 cubic(400). It is not the indicators' variogram. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con mesetas que sumen 1 y alcances en unidades de mapa, como 1 cubic(400). No es el variograma de los indicadores. Vacío: ajustarlo.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>'auto' tries Matérn, which gives smooth borders, and exponential, which gives ragged ones.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' prueba Matérn, que da bordes suaves, y la exponencial, que los da irregulares.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>Nugget of a fitted variogram</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Efecto pepita de un variograma ajustado</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>A share below 1, which speckles the borders. Empty: none, unless close samples need one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una fracción menor que 1, que motea los bordes. Vacío: ninguno, salvo que lo exijan muestras cercanas.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>Vertical proportion curves</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Curvas de proporción vertical</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>For samples with depths: whether fitted proportions change with depth. 'auto' asks the holes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para muestras con profundidades: si las proporciones ajustadas cambian con la profundidad. 'auto' lo decide con los sondeos.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>NUGGET is a share of the latent variance: from 0, and below 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>NUGGET es una fracción de la varianza latente: desde 0, y menor que 1.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>VERTICAL_PROPORTIONS=on needs samples with depths, and proportions that are fitted.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>VERTICAL_PROPORTIONS=on necesita muestras con profundidades, y proporciones ajustadas.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>A typed VARIOGRAM describes a field of a particular rule. Give the RULE too.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un VARIOGRAM escrito describe un campo de una regla concreta. Indique también RULE.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>The rule was chosen from the contacts between samples. Check it against the geology.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La regla se eligió a partir de los contactos entre muestras. Contrástela con la geología.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>The rule has no field Z, so it takes no VARIOGRAM_Z.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La regla no tiene campo Z, así que no admite VARIOGRAM_Z.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>A latent variogram fitted to {count} samples is rough. Treat the results as a guide.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un variograma latente ajustado a {count} muestras es impreciso. Tome los resultados como orientativos.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>Some close samples have categories that the rule keeps apart, so a nugget of {nugget:g} was added, which speckles the borders. NUGGET=0 names those rows.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Algunas muestras cercanas tienen categorías que la regla mantiene separadas, así que se añadió un efecto pepita de {nugget:g}, que motea los bordes. NUGGET=0 señala esas filas.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>PROPORTIONS lacks the categories {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En PROPORTIONS faltan las categorías {names}.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>Without samples, the proportions must be given.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin muestras, hay que indicar las proporciones.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>No sample is '{names}'. Check the spelling, or give the proportions. The samples have: {sampled}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna muestra es '{names}'. Revise la ortografía, o indique las proporciones. Las muestras tienen: {sampled}.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>These categories have few samples, so their proportions and contacts are uncertain: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estas categorías tienen pocas muestras, así que sus proporciones y contactos son inciertos: {names}.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/fit.py" />
<source>{name} can be fitted only to {fewest} samples or more, of at least two categories. Type it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} solo se puede ajustar con {fewest} muestras o más, de al menos dos categorías. Escríbalo.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/latent_fit.py" />
<source>A latent variogram can be fitted only to several holes and depths. Type it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un variograma latente solo se puede ajustar a varios sondeos y profundidades. Escríbalo.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/latent_fit.py" />
<source>The latent field {field} shows no clear spatial structure: neighbouring samples are hardly more alike than distant ones. Its maps tell little. Closer samples would help.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El campo latente {field} no presenta una estructura espacial clara: las muestras vecinas apenas se parecen más que las lejanas. Sus mapas dicen poco. Ayudaría un muestreo más denso.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/model.py" />
<source>The partition needs {count} latent {count:variogram|variograms}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La partición necesita {count} {count:variograma latente|variogramas latentes}.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/model.py" />
<source>A latent field has the variance 1, so the sills of its variogram must add up to 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un campo latente tiene varianza 1, así que las mesetas de su variograma deben sumar 1.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/model.py" />
<source>'vertical_proportions' needs a share for each category, and takes no rasters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'vertical_proportions' necesita una fracción por categoría, y no admite rásteres.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/model.py" />
<source>'proportions' must have the same names as 'categories'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'proportions' debe tener los mismos nombres que 'categories'.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/model.py" />
<source>Rule</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Regla</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/model.py" />
<source>by vertical curves; on average {text}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por curvas verticales; en promedio {text}</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/model.py" />
<source>Proportions</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Proporciones</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/model.py" />
<source>from rasters; on average {text}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>de rásteres; en promedio {text}</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/model.py" />
<source>Variogram of {field}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variograma de {field}</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/model.py" />
<source>The rule must name every category and no other, but differs in: {odd}. The categories are: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La regla debe nombrar todas las categorías y ninguna más, pero difiere en: {odd}. Las categorías son: {names}.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/partition.py" />
<source>The proportions must be zero or more, and add up to 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las proporciones deben ser cero o más, y sumar 1.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/partition.py" />
<source>The polygons may have up to {limit} corners in all.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los polígonos pueden tener hasta {limit} vértices en total.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/partition.py" />
<source>A polygon of '{name}' needs three or more [Y, Z] corners, and may not cross itself.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un polígono de '{name}' necesita tres o más vértices [Y, Z], y no puede cortarse a sí mismo.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/partition.py" />
<source>The polygons must cover Y and Z from -6 to 6, and miss ({y:.3g}, {z:.3g}).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los polígonos deben cubrir Y y Z de -6 a 6, y dejan fuera ({y:.3g}, {z:.3g}).</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/partition.py" />
<source>The polygons overlap. Give neighbours the same corners.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los polígonos se solapan. Dé los mismos vértices a los polígonos vecinos.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/partition.py" />
<source>polygons for {names}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>polígonos para {names}</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/proportions.py" />
<source>Cannot read PROPORTIONS from '{rest}'. Name each category once, as in clay=0.7, sand=0.3.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede leer PROPORTIONS a partir de '{rest}'. Nombre cada categoría una vez, como en arcilla=0.7, arena=0.3.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/proportions.py" />
<source>PROPORTIONS add up to {total:g}. Give every category, so that they make 1 or 100.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores de PROPORTIONS suman {total:g}. Indique todas las categorías, de modo que sumen 1 o 100.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/proportions.py" />
<source>The proportion rasters need one band for each category, with its name as the band's description or the file's name. They have {count}, and not just one for: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los rásteres de proporciones necesitan una banda por categoría, con su nombre como descripción de la banda o nombre del archivo. Tienen {count}, y no exactamente una para: {names}.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/proportions.py" />
<source>The proportion rasters are not named after the categories, and are taken in order: {pairs}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los rásteres de proporciones no llevan el nombre de las categorías, y se toman en orden: {pairs}.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/proportions.py" />
<source>{rows:Row|Rows} {rows}: the proportion rasters have no data there, so the average is used.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:Fila|Filas} {rows}: los rásteres de proporciones no tienen datos allí, así que se usa el promedio.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/proportions.py" />
<source>{rows:Row|Rows} {rows} {rows:has|have} a category whose proportion is zero there. Correct {rows:it|them} or the rasters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} {rows:tiene|tienen} una categoría cuya proporción es cero en ese lugar. Corrija {rows:la fila|las filas} o los rásteres.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/proportions.py" />
<source>{count:,} {count:cell is|cells are} NoData, because the proportion rasters have none there.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count:,} {count:celda es|celdas son} NoData, porque los rásteres de proporciones no tienen datos allí.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/proportions.py" />
<source>The proportion rasters hold values outside 0 to 1. Check them, and their NoData value.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los rásteres de proporciones tienen valores fuera del intervalo de 0 a 1. Revíselos, junto con su valor NoData.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/proportions.py" />
<source>The proportion rasters have no data at the samples or on the grid. Check their CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los rásteres de proporciones no tienen datos en las muestras ni en la malla. Revise su SRC.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/proportions.py" />
<source>The proportion rasters do not add up to 1 everywhere, and were scaled to do so.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los rásteres de proporciones no suman 1 en todas partes, y se reescalaron para que lo hagan.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>Y and Z are hidden Gaussian fields. In their variograms, one number is a range; three are the longest range, the shortest, and the azimuth of the longest.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Y y Z son campos gaussianos ocultos. En sus variogramas, un solo número es un alcance; tres son el alcance mayor, el menor y el acimut del mayor.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>Left, the rule. Its axes are the latent fields' ranks, so each area is a proportion. Categories touch on the ground only if they share a border here.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A la izquierda, la regla. Sus ejes son los rangos de los campos latentes, así que cada área es una proporción. Dos categorías solo se tocan en el terreno si aquí comparten un borde.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>Contacts</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Contactos</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>How many pairs of neighbouring samples have each two categories. Common pairs should share a border.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuántos pares de muestras vecinas tienen cada pareja de categorías. Las parejas frecuentes deberían compartir un borde.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>Proportions with depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Proporciones con la profundidad</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>The model's share of each category.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fracción de cada categoría en el modelo.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>Indicator variograms</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variogramas de indicadores</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>Half the share of pairs in which just one sample has the category. The line is what the model implies for the same pairs, with their directions and local proportions. The fit follows the short distances.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La mitad de la fracción de pares en los que solo una muestra tiene la categoría. La línea es lo que el modelo implica para los mismos pares, con sus direcciones y proporciones locales. El ajuste sigue las distancias cortas.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>Code</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Código</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>Samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>proportion</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>proporción</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>muestras</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/report.py" />
<source>distance</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>distancia</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/rule.py" />
<source>The rule is longer than {limit} characters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La regla tiene más de {limit} caracteres.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/rule.py" />
<source>A rule may have up to {limit} regions.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una regla puede tener hasta {limit} regiones.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/rule.py" />
<source>A rule with one latent field must call it Y.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una regla con un solo campo latente debe llamarlo Y.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/rule.py" />
<source>The rule is nested more than {limit} deep.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La regla tiene más de {limit} niveles de anidamiento.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/rule.py" />
<source>Cannot read the rule from character {position}: '{rest}'. Write it like Y(clay, Z(sand, gravel)), with two or more parts in each split.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede leer la regla a partir del carácter {position}: '{rest}'. Escríbala como Y(arcilla, Z(arena, grava)), con dos o más partes en cada división.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/sampler.py" />
<source>Method for {field}: {method}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Método para {field}: {method}.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/study.py" />
<source>Proportions that vary in space</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Proporciones variables en el espacio</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/study.py" />
<source>A band for each category, with its name as the band's description or the file's name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una banda por categoría, con su nombre como descripción de la banda o nombre del archivo.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/study.py" />
<source>CATEGORY is for a model of inside and outside, and this is none. Leave it out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>CATEGORY es para un modelo de dentro y fuera, y este no lo es. Omítalo.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/study.py" />
<source>The model was made with proportion rasters. Give them here too.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo se creó con rásteres de proporciones. Indíquelos también aquí.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/study.py" />
<source>Polygons set their own proportions, and take no proportion rasters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los polígonos fijan sus propias proporciones, y no admiten rásteres de proporciones.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/study.py" />
<source>The rasters replace the model's constant proportions. Fit with them, or the ranges may be too long.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los rásteres sustituyen las proporciones constantes del modelo. Ajuste con ellos, o los alcances pueden resultar demasiado largos.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/study.py" />
<source>{rows:Row|Rows} {rows} {rows:has|have} a category whose proportion is zero. Correct one or the other.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} {rows:tiene|tienen} una categoría cuya proporción es cero. Corrija la categoría o la proporción.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/study.py" />
<source>Rows {pairs} lie close together, in categories that the model all but rules out at that distance. Honouring them distorts the maps far around. Check those rows and the rule, or add a nugget.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas {pairs} están muy próximas, con categorías que el modelo prácticamente excluye a esa distancia. Respetarlas distorsiona los mapas en un amplio entorno. Revise esas filas y la regla, o añada un efecto pepita.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Rule and proportions</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Regla y proporciones</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Which categories may touch. Y(a, b, c) puts b between a and c. Y(a, Z(b, c)) lets a cut across b and c. Empty: choose it from the samples' contacts.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Qué categorías pueden tocarse. Y(a, b, c) sitúa b entre a y c. Y(a, Z(b, c)) permite que a corte a b y c. Vacío: elegirla a partir de los contactos de las muestras.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Such as clay=0.7, sand=0.3. Empty: the declustered samples'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por ejemplo, arcilla=0.7, arena=0.3. Vacío: las de las muestras desagrupadas.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Variogram of the latent field Z</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variograma del campo latente Z</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>For a rule with a Z. With sills that add up to 1, and ranges in map units. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para una regla con Z. Con mesetas que sumen 1, y alcances en unidades de mapa. Vacío: ajustarlo.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Without samples there is nothing to fit. Give INPUT and FIELD, a RULE, or a MODEL.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin muestras no hay nada que ajustar. Indique INPUT y FIELD, una RULE, o un MODEL.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Fit a model of categories</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajustar un modelo de categorías</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>categories, facies, lithotype, rock, soil, rule, indicator</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>categorías, facies, litotipo, roca, suelo, regla, indicador</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Fits a plurigaussian model to rock types, soil classes or other categories, and saves it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajusta un modelo plurigaussiano a tipos de roca, clases de suelo u otras categorías, y lo guarda.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>One or two hidden Gaussian fields, Y and Z, set the category at each place. The rule says how, and so which categories may touch. Type it if you know the geology: Y(clay, silt, sand) is an order.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Uno o dos campos gaussianos ocultos, Y y Z, determinan la categoría de cada lugar. La regla de truncación dice cómo, y por tanto qué categorías pueden tocarse. Escríbala si conoce la geología: Y(arcilla, limo, arena) es un orden.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>The report draws the rule, and sets each category's indicator variogram against the model's.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El informe dibuja la regla, y compara el variograma de indicador de cada categoría con el del modelo.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Variogram of Y</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variograma de Y</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Variogram of Z</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variograma de Z</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>The rule for {variable} is {rule}, with the latent variograms {variograms}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La regla de {variable} es {rule}, con los variogramas latentes {variograms}.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>It was chosen from the samples' contacts: check it against the geology.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se eligió a partir de los contactos de las muestras: contrástela con la geología.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>A plurigaussian model of {variable}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo plurigaussiano de {variable}</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Simulate categories (plurigaussian)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Simular categorías (plurigaussiano)</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>simulation, categories, facies, lithotype, rock, soil, truncated</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>simulación, categorías, facies, litotipo, roca, suelo, truncada</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Draws equally likely maps of rock types or other categories that agree with the samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Genera mapas igual de probables de tipos de roca u otras categorías que respetan las muestras.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>It maps each category's probability, the most likely one, and how uncertain that is. The realizations hold codes, which blocks and polygons turn into shares.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cartografía la probabilidad de cada categoría, la más probable y su incertidumbre. Las realizaciones contienen códigos, que los bloques y polígonos convierten en fracciones.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>What you leave empty is fitted. Without samples the maps are unconditional, and need a model file, or a rule with its proportions and variograms.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lo que deje vacío se ajusta. Sin muestras los mapas son no condicionales, y necesitan un archivo de modelo, o una regla con sus proporciones y variogramas.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Borehole logs, with several depths at each place, give a block model with a band for each level.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los registros de sondeos, con varias profundidades en cada lugar, dan un modelo de bloques con una banda por nivel.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Simulate a region (excursion set)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Simular una región (conjunto de excursión)</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>simulation, inside, outside, presence, absence, indicator, truncated</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>simulación, interior, exterior, presencia, ausencia, indicador, truncada</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Draws equally likely outlines of a region, from points that lie inside it and outside.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Genera contornos igual de probables de una región, a partir de puntos situados dentro y fuera de ella.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>The region is where a hidden Gaussian field exceeds a level. Its proportion and that field's variogram are fitted, unless you give them. Without samples both are needed.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La región es donde un campo gaussiano oculto supera un nivel. Su proporción y el variograma de ese campo se ajustan, salvo que los indique. Sin muestras hacen falta ambos.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Volume inside (cubic map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Volumen interior (unidades de mapa al cubo)</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Proportion inside</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Proporción interior</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>The share of the ground that is inside, from 0 to 1. Empty: that of the declustered samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fracción del terreno que es interior, de 0 a 1. Vacío: la de las muestras desagrupadas.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Proportion that varies in space</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Proporción variable en el espacio</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>A raster of each place's chance of being inside before any sample is known, from 0 to 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un ráster con la probabilidad de que cada lugar sea interior antes de conocer ninguna muestra, de 0 a 1.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>Give a PROPORTION between 0 and 1, or a PROPORTION_RASTER, but not both.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique una PROPORTION entre 0 y 1, o un PROPORTION_RASTER, pero no ambos.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/tasks.py" />
<source>The model is not one of inside and outside. Give it to condsim:simulateplurigaussian.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo no es de interior y exterior. Páselo a condsim:simulateplurigaussian.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/uncertainty.py" />
<source>The realizations draw their latent variograms.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones sortean sus variogramas latentes.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/uncertainty.py" />
<source>The realizations draw their proportions.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones sortean sus proporciones.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/uncertainty.py" />
<source>The realizations draw their proportions and latent variograms.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones sortean sus proporciones y sus variogramas latentes.</translation>
</message>
<message>
<location filename="../core/families/plurigaussian/vertical.py" />
<source>'vertical_proportions' needs rising 'z', and a row of 'shares' above zero for each.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'vertical_proportions' necesita 'z' crecientes, y para cada una una fila de 'shares' mayores que cero.</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>The value at their centre</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El valor en su centro</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>The sample</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La muestra</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>R̂ of the chains: at most 1.05 if they converged</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>R̂ de las cadenas: como máximo 1.05 si convergieron</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Length of the chains</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Longitud de las cadenas</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>A stack like the first, in the order of the fields. It is skipped if there are fewer variables.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una pila como la primera, en el orden de los campos. Se omite si hay menos variables.</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Stacks of further variables</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Pilas de otras variables</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Realizations of variable 2</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones de la variable 2</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Realizations of variable 3</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones de la variable 3</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Realizations of variable 4</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones de la variable 4</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Realizations of variable 5</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones de la variable 5</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Drawing</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Generación</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Number of realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Número de realizaciones</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>How many equally likely maps to draw. 200 give probabilities to ±0.035, and 1,000 to ±0.016.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuántos mapas igual de probables se generan. 200 dan probabilidades con ±0.035, y 1000 con ±0.016.</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Seed</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Semilla</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>The same seed and inputs give the same realizations.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La misma semilla y las mismas entradas dan las mismas realizaciones.</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Cells that hold a sample show</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valor de las celdas que contienen una muestra</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>The value simulated at the cell's centre, or the sample nearest to it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El valor simulado en el centro de la celda, o la muestra más cercana a él.</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Threads</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hilos</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>0 uses every core. The result is the same.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>0 usa todos los núcleos. El resultado es el mismo.</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>There are no samples, so the simulation is unconditional.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No hay muestras, así que la simulación es no condicional.</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>valor</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>Drew {count} {count:realization|realizations} of {variable}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se {count:generó|generaron} {count} {count:realización|realizaciones} de {variable}.</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>{count} {count:cell shows|cells show} a sample's value in place of {count:its|their} centre's.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:celda muestra|celdas muestran} el valor de una muestra en lugar del de su centro.</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>The chains have not converged (R̂ = {value:.3f}): see the warning.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las cadenas no han convergido (R̂ = {value:.3f}): véase la advertencia.</translation>
</message>
<message>
<location filename="../core/families/simulation.py" />
<source>The realizations overflow. Check that the variogram and mean are on the transformed scale.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones se desbordan. Compruebe que el variograma y la media están en la escala transformada.</translation>
</message>
<message>
<location filename="../core/families/substitution/asymmetry.py" />
<source>High values keep together more than low ones (p = {p:.2g}).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores altos se agrupan más que los bajos (p = {p:.2g}).</translation>
</message>
<message>
<location filename="../core/families/substitution/asymmetry.py" />
<source>Low values keep together more than high ones (p = {p:.2g}), which neither family reproduces.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores bajos se agrupan más que los altos (p = {p:.2g}), lo que ninguna de las dos familias reproduce.</translation>
</message>
<message>
<location filename="../core/families/substitution/asymmetry.py" />
<source>There is no sign that high values keep together more than low ones (p = {p:.2g}).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No hay indicios de que los valores altos se agrupen más que los bajos (p = {p:.2g}).</translation>
</message>
<message>
<location filename="../core/families/substitution/correlation.py" />
<source>COMPONENTS must be a whole number from 1 to {most}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>COMPONENTS debe ser un número entero de 1 a {most}.</translation>
</message>
<message>
<location filename="../core/families/substitution/correlation.py" />
<source>EXPONENT must lie between 0.1 and 1.9, not {value:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>EXPONENT debe estar entre 0.1 y 1.9, no ser {value:g}.</translation>
</message>
<message>
<location filename="../core/families/substitution/correlation.py" />
<source>NUGGET is a share of the scores' variance: from 0, and below 1.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>NUGGET es una fracción de la varianza de las puntuaciones: desde 0, y menor que 1.</translation>
</message>
<message>
<location filename="../core/families/substitution/correlation.py" />
<source>A drift needs a DRIFT_RANGE, and DRIFT_SHAPE=none takes none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una deriva necesita un DRIFT_RANGE, y DRIFT_SHAPE=none no lo admite.</translation>
</message>
<message>
<location filename="../core/families/substitution/correlation.py" />
<source>SCALE and DRIFT_RANGE must be lengths above zero (1e-30 to 1e30).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SCALE y DRIFT_RANGE deben ser longitudes mayores que cero (de 1e-30 a 1e30).</translation>
</message>
<message>
<location filename="../core/families/substitution/correlation.py" />
<source>ANISOTROPY_RATIO is the longest range over the shortest, from 1 to 1000. AZIMUTH is in degrees.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ANISOTROPY_RATIO es el alcance mayor dividido por el menor, de 1 a 1000. AZIMUTH va en grados.</translation>
</message>
<message>
<location filename="../core/families/substitution/correlation.py" />
<source>The Laguerre family needs DRIFT_SHAPE=squaredspherical or none: a spherical's root is not valid.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La familia de Laguerre necesita DRIFT_SHAPE=squaredspherical o none: la raíz de un modelo esférico no es válida.</translation>
</message>
<message>
<location filename="../core/families/substitution/field.py" />
<source>for the directing function, {draw}; for the coding, a sum of {count} waves</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>para la función directora, {draw}; para la codificación, una suma de {count} ondas</translation>
</message>
<message>
<location filename="../core/families/substitution/fit.py" />
<source>It suits the samples better than a Gaussian field. The hot-spot study shows whether that changes a decision.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se ajusta a las muestras mejor que un campo gaussiano. El estudio de focos muestra si eso cambia una decisión.</translation>
</message>
<message>
<location filename="../core/families/substitution/fit.py" />
<source>It suits the samples no better than a Gaussian field, which is much quicker.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se ajusta a las muestras mejor que un campo gaussiano, que es mucho más rápido.</translation>
</message>
<message>
<location filename="../core/families/substitution/fit.py" />
<source>The samples favour the Laguerre family, which DRIFT_SHAPE=spherical rules out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras favorecen la familia de Laguerre, que DRIFT_SHAPE=spherical excluye.</translation>
</message>
<message>
<location filename="../core/families/substitution/fit.py" />
<source>The model has hardly any spatial structure, so the maps tell little about hot spots.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo apenas tiene estructura espacial, así que los mapas dicen poco sobre los focos.</translation>
</message>
<message>
<location filename="../core/families/substitution/fit.py" />
<source>Fitting a substitution model needs at least {fewest} samples, and there are {count}. Type SCALE, NUGGET, and a DRIFT_RANGE or DRIFT_SHAPE=none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajustar un modelo de sustitución requiere al menos {fewest} muestras, y hay {count}. Escriba SCALE, NUGGET, y DRIFT_RANGE o DRIFT_SHAPE=none.</translation>
</message>
<message>
<location filename="../core/families/substitution/fit.py" />
<source>There are too few samples to fit anything, so what is not typed has its default.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay muy pocas muestras para ajustar nada, así que lo que no se escribe toma su valor predeterminado.</translation>
</message>
<message>
<location filename="../core/families/substitution/fit.py" />
<source>Without enough samples to fit it, anisotropy needs an ANISOTROPY_RATIO and an AZIMUTH.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin muestras suficientes para ajustarla, la anisotropía necesita ANISOTROPY_RATIO y AZIMUTH.</translation>
</message>
<message>
<location filename="../core/families/substitution/isofactorial.py" />
<source>Hermitian, with normal scores</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>hermitiano, con puntuaciones normales</translation>
</message>
<message>
<location filename="../core/families/substitution/isofactorial.py" />
<source>DEGREES must be a whole number from 1 to {most}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>DEGREES debe ser un número entero de 1 a {most}.</translation>
</message>
<message>
<location filename="../core/families/substitution/isofactorial.py" />
<source>Laguerre, with gamma scores of m = {degrees}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>de Laguerre, con puntuaciones gamma de m = {degrees}</translation>
</message>
<message>
<location filename="../core/families/substitution/kernel.py" />
<source>values simulated at {count} points</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>los valores simulados en {count} puntos</translation>
</message>
<message>
<location filename="../core/families/substitution/kernel.py" />
<source>the coding log-likelihood</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>la log-verosimilitud de la codificación</translation>
</message>
<message>
<location filename="../core/families/substitution/kernel.py" />
<source>the directing function's increments</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>los incrementos de la función directora</translation>
</message>
<message>
<location filename="../core/families/substitution/kernel.py" />
<source>the products of the Gaussian fields at high samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>los productos de los campos gaussianos en las muestras altas</translation>
</message>
<message>
<location filename="../core/families/substitution/kernel.py" />
<source>The samples vary {factor:.3g} times more than this model allows, so the maps are overconfident and may overshoot. If close samples differ, raise the NUGGET.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras varían {factor:.3g} veces más de lo que este modelo permite, así que los mapas subestiman la incertidumbre y pueden dar valores excesivos. Si hay muestras cercanas que difieren, aumente NUGGET.</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>Conditioning needs a NUGGET or a DRIFT_RANGE: without either it cannot be solved.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El condicionamiento necesita NUGGET o DRIFT_RANGE: sin ninguno de los dos no se puede resolver.</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>'degrees' is a number for the type 'laguerre', and null for 'hermitian'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'degrees' es un número para el tipo 'laguerre', y null para 'hermitian'.</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>scale {scale:.6g}, exponent {exponent:.3g}, components {count}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>escala {scale:.6g}, exponente {exponent:.3g}, componentes {count}</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>{ratio:.3g} to 1, along azimuth {azimuth:.0f}°</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{ratio:.3g} a 1, según el acimut {azimuth:.0f}°</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>Family</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Familia</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>Directing function</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Función directora</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>Coding</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Codificación</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>{shape} covariance, with a nugget of {nugget:.3g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>covarianza {shape}, con un efecto pepita de {nugget:.3g}</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>Histogram</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Histograma</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>Integral range</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Alcance integral</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>infinite, so that averages over large areas settle slowly and differ much between realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>infinito, de modo que los promedios sobre grandes superficies se estabilizan despacio y difieren mucho entre realizaciones</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>finite: {area:.3g} square map units of ground vary as one independent value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>finito: {area:.3g} unidades de mapa al cuadrado de terreno varían como un solo valor independiente</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>that of the scores</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>el de las puntuaciones</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>a table, limited to {low:.5g} … {high:.5g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>una tabla, con límites {low:.5g} … {high:.5g}</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>A Laguerre model without a table takes the values as gamma scores, all above zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo de Laguerre sin tabla toma los valores como puntuaciones gamma, todas mayores que cero.</translation>
</message>
<message>
<location filename="../core/families/substitution/model.py" />
<source>{count} samples share their value with many others, and count as intervals.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} muestras comparten su valor con muchas otras y cuentan como intervalos.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Hermitian: high and low alike</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hermitiana: altos y bajos por igual</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Laguerre: hot spots stay together</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Laguerre: los focos se mantienen unidos</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Squared spherical</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esférica al cuadrado</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>'hermitian' treats high and low values alike, and 'laguerre' keeps high ones together more. 'auto' tests the samples for that.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'hermitian' trata igual los valores altos y los bajos, y 'laguerre' agrupa más los altos. 'auto' lo contrasta con las muestras.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Laguerre degrees of freedom, m</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Grados de libertad de Laguerre, m</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>From 1 to 20. The fewer, the more high values keep together. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De 1 a 20. Cuantos menos, más se agrupan los valores altos. Vacío: ajustarlos.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Scale (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Escala (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>The directing function has the variogram (distance / scale) ^ exponent. A small scale gives narrow patches with sharp edges, and a very large one a Gaussian field. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La función directora tiene el variograma (distancia / escala) ^ exponente. Una escala pequeña da manchas estrechas de bordes nítidos, y una muy grande, un campo gaussiano. Vacío: ajustarla.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Components of the directing function</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Componentes de la función directora</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>From 1 to 8. More give rounder patches. Empty: fit it, or 1 with a typed scale.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De 1 a 8. Con más, las manchas son más redondeadas. Vacío: ajustarlos, o 1 si se escribe la escala.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Exponent of its variogram</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Exponente de su variograma</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>From 0.1 to 1.9; 1 is linear. Empty: fit it, or 1 with a typed scale.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De 0.1 a 1.9; 1 es lineal. Vacío: ajustarlo, o 1 si se escribe la escala.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Coding covariance</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Covarianza de la codificación</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Along the directing function. 'auto' fits it, or is 'gaussian' with a typed scale.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A lo largo de la función directora. 'auto' la ajusta, o es 'gaussian' si se escribe la escala.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Its share of the scores' variance, below 1. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Su fracción de la varianza de las puntuaciones, menor que 1. Vacío: ajustarlo.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Drift covariance</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Covarianza de la deriva</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Ends the correlation at the drift range. The Laguerre family cannot take 'spherical'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Anula la correlación en el alcance de la deriva. La familia de Laguerre no admite 'spherical'.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Drift range (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Alcance de la deriva (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>The distance beyond which values are uncorrelated. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La distancia a partir de la cual los valores no están correlacionados. Vacío: ajustarlo.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>Anisotropy ratio</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Razón de anisotropía</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>How many times shorter the scale and drift range are across the azimuth. Empty: fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuántas veces más cortos son la escala y el alcance de la deriva en la dirección perpendicular al acimut. Vacío: ajustarla.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>DEGREES needs MODEL_TYPE=laguerre.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>DEGREES necesita MODEL_TYPE=laguerre.</translation>
</message>
<message>
<location filename="../core/families/substitution/options.py" />
<source>An ANISOTROPY_RATIO needs the AZIMUTH of the longest range.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ANISOTROPY_RATIO necesita el AZIMUTH del alcance mayor.</translation>
</message>
<message>
<location filename="../core/families/substitution/report.py" />
<source>indicator of the lowest {level:.0%}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>indicador del {level:.0%} más bajo</translation>
</message>
<message>
<location filename="../core/families/substitution/report.py" />
<source>indicator of the highest {level:.0%}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>indicador del {level:.0%} más alto</translation>
</message>
<message>
<location filename="../core/families/substitution/report.py" />
<source>order {order:g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>orden {order:g}</translation>
</message>
<message>
<location filename="../core/families/substitution/report.py" />
<source>Above, half the share of pairs that lie on opposite sides of a quartile. Below, half the mean of |difference| to the power 0.5, 1 and 2 in the model's scores; the last is the variogram. The shading holds 90% of the surveys that the substitution model would give. Where the two lines agree, the Gaussian model serves as well, and is much quicker. With anisotropy, distances count along its long axis.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Arriba, la mitad de la fracción de pares que quedan a distinto lado de un cuartil. Abajo, la mitad de la media de |diferencia| elevada a 0.5, 1 y 2 en las puntuaciones del modelo; la última es el variograma. El sombreado contiene el 90% de los muestreos que daría el modelo de sustitución. Donde las dos líneas coinciden, el modelo gaussiano sirve igual y es mucho más rápido. Con anisotropía, las distancias se miden según su eje mayor.</translation>
</message>
<message>
<location filename="../core/families/substitution/report.py" />
<source>The forms that were tried</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las formas probadas</translation>
</message>
<message>
<location filename="../core/families/substitution/report.py" />
<source>Components</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Componentes</translation>
</message>
<message>
<location filename="../core/families/substitution/report.py" />
<source>Exponent</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Exponente</translation>
</message>
<message>
<location filename="../core/families/substitution/report.py" />
<source>Scale</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Escala</translation>
</message>
<message>
<location filename="../core/families/substitution/report.py" />
<source>The score is the weighted sum of squares over the six curves and the prediction errors, plus {penalty:g} for each departure from the simplest form. Lower is better. The parameters trade off against each other, so forms with close scores give much the same curves. Simulations take the chosen one as known, and draw the histogram.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La puntuación es la suma de cuadrados ponderada sobre las seis curvas y los errores de predicción, más {penalty:g} por cada diferencia con la forma más simple. Menor es mejor. Los parámetros se compensan entre sí, así que formas con puntuaciones parecidas dan casi las mismas curvas. Las simulaciones suponen conocida la elegida, y sortean el histograma.</translation>
</message>
<message>
<location filename="../core/families/substitution/report.py" />
<source>substitution model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>modelo de sustitución</translation>
</message>
<message>
<location filename="../core/families/substitution/study.py" />
<source>This run did not cross-validate the model. Give its file to condsim:validate for that.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esta ejecución no hizo la validación cruzada del modelo. Para ello, pase su archivo a condsim:validate.</translation>
</message>
<message>
<location filename="../core/families/substitution/study.py" />
<source>A fold leaves too few samples to fit more than the histogram anew, which flatters the model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un grupo deja muy pocas muestras para ajustar de nuevo algo más que el histograma, lo que favorece al modelo.</translation>
</message>
<message>
<location filename="../core/families/substitution/study.py" />
<source>The model has no table, so its histogram is that of the samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo no tiene tabla, así que su histograma es el de las muestras.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>Fit a substitution model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajustar un modelo de sustitución</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>hot spots, clustering, indicator variogram, hermitian, laguerre, gamma</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>focos, puntos calientes, agrupamiento, variograma de indicadores, hermitiano, laguerre, gamma</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>Fits a model in which hot spots can stay together, and saves it as a model file.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajusta un modelo en el que los focos pueden mantenerse unidos, y lo guarda como archivo de modelo.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>A Gaussian model scatters extreme values. The report sets the samples' indicator variograms against both models, so that you can see whether this matters at your site.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo gaussiano dispersa los valores extremos. El informe compara los variogramas de indicadores de las muestras con ambos modelos, para que vea si eso importa en su sitio.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>It needs 30 to 1,000 samples. Any parameter can be fixed under the advanced parameters. Give the file to the risk map, to the substitution simulation or to the validation.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Necesita de 30 a 1000 muestras. Cualquier parámetro se puede fijar en los parámetros avanzados. Pase el archivo al mapa de riesgo, a la simulación por sustitución o a la validación.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>Degrees of freedom, m</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Grados de libertad, m</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>p-value of high values keeping together more than low ones</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valor p de que los valores altos se agrupen más que los bajos</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>Variogram of the Gaussian model of the normal scores</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variograma del modelo gaussiano de las puntuaciones normales</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>The model of {variable} is {family}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo de {variable} es {family}.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>The integral range is {text}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El alcance integral es {text}.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>A substitution model of {variable}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo de sustitución de {variable}</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>Simulate a substitution field</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Simular un campo de sustitución</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>simulation, hot spots, clustering, conditional, realizations, hermitian, laguerre, gamma</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>simulación, focos, puntos calientes, agrupamiento, condicional, realizaciones, hermitiano, laguerre, gamma</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>Draws equally likely maps that agree with the samples, and in which hot spots can stay together.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Genera mapas igual de probables que respetan las muestras, y en los que los focos pueden mantenerse unidos.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>The samples enter through Markov chains, which can take minutes. The log says whether they converged. If not, the maps still honour the samples, but their probabilities may be off.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras entran mediante cadenas de Márkov, que pueden tardar minutos. El registro dice si convergieron. Si no, los mapas siguen respetando las muestras, pero sus probabilidades pueden desviarse.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>The model is fitted, unless you give a model file. Without samples the maps are unconditional, and need a model file or a scale, and an extent or a boundary.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo se ajusta, salvo que indique un archivo de modelo. Sin muestras los mapas son no condicionales, y necesitan un archivo de modelo o una escala, y una extensión o un límite.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>A saved substitution model. Empty: fit one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un modelo de sustitución guardado. Vacío: ajustar uno.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>Without samples there is nothing to fit. Give INPUT and FIELD, a SCALE, or a MODEL.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin muestras no hay nada que ajustar. Indique INPUT y FIELD, una SCALE, o un MODEL.</translation>
</message>
<message>
<location filename="../core/families/substitution/tasks.py" />
<source>LOWER_LIMIT and UPPER_LIMIT end the samples' histogram. Give INPUT and FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>LOWER_LIMIT y UPPER_LIMIT acotan el histograma de las muestras. Indique INPUT y FIELD.</translation>
</message>
<message>
<location filename="../core/families/substitution/uncertainty.py" />
<source>The realizations draw their histogram, and so their mean.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones sortean su histograma, y con él su media.</translation>
</message>
<message>
<location filename="../core/families/uncertainty.py" />
<source>Uncertainty of the fitted parameters</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Incertidumbre de los parámetros ajustados</translation>
</message>
<message>
<location filename="../core/families/uncertainty.py" />
<source>Lets the realizations draw their own values of what was fitted. 'auto' does so wherever it can.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Permite que las realizaciones sorteen sus propios valores de lo que se ajustó. 'auto' lo hace siempre que puede.</translation>
</message>
<message>
<location filename="../core/families/uncertainty.py" />
<source>PARAMETER_UNCERTAINTY=on needs a model that was fitted with its uncertainty, and this has none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>PARAMETER_UNCERTAINTY=on necesita un modelo ajustado con su incertidumbre, y este no la tiene.</translation>
</message>
<message>
<location filename="../core/families/uncertainty.py" />
<source>Parameter uncertainty is on. {drawn}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La incertidumbre de los parámetros está activada. {drawn}</translation>
</message>
<message>
<location filename="../core/families/uncertainty.py" />
<source>Only what is 'fitted' has an 'uncertainty'. Set that to null for a typed model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Solo lo que figura en 'fitted' tiene 'uncertainty'. Póngala en null para un modelo escrito a mano.</translation>
</message>
<message>
<location filename="../core/families/uncertainty.py" />
<source>'uncertainty' does not suit this model. Fit again, or set it to null.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'uncertainty' no corresponde a este modelo. Ajústelo de nuevo, o póngala en null.</translation>
</message>
<message>
<location filename="../core/feedback.py" />
<source>Cancelled. No output was written.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cancelado. No se escribió ninguna salida.</translation>
</message>
<message>
<location filename="../core/fields/cholesky.py" />
<source>Cholesky factorization</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>factorización de Cholesky</translation>
</message>
<message>
<location filename="../core/fields/circulant.py" />
<source>circulant embedding on {columns} × {rows} nodes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>inmersión circulante en {columns} × {rows} nodos</translation>
</message>
<message>
<location filename="../core/fields/convolution.py" />
<source>FFT convolution</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>convolución por FFT</translation>
</message>
<message>
<location filename="../core/fields/direct_sum.py" />
<source>direct sums</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sumas directas</translation>
</message>
<message>
<location filename="../core/fields/fast_products.py" />
<source>The samples lie too densely to be solved together. Thin them, or take a part of the site.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras son demasiado densas para resolverlas juntas. Redúzcalas, o tome una parte del sitio.</translation>
</message>
<message>
<location filename="../core/fields/gaussian_field.py" />
<source>{draw}, conditioned by {sums}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{draw}, con condicionamiento mediante {sums}</translation>
</message>
<message>
<location filename="../core/fields/iterative.py" />
<source>The kriging system of so many samples cannot be solved under this variogram. Give it a larger nugget.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El sistema de kriging de tantas muestras no se puede resolver con este variograma. Dele un efecto pepita mayor.</translation>
</message>
<message>
<location filename="../core/fields/misfit.py" />
<source>The variogram is so smooth for these samples that {share:.0e} of the sill was added to solve the kriging system. Samples are honoured to {error:.2g} on the transformed scale. A small nugget avoids this.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El variograma es tan suave para estas muestras que se añadió {share:.0e} de la meseta para resolver el sistema de kriging. Las muestras se respetan con un error de {error:.2g} en la escala transformada. Un pequeño efecto pepita lo evita.</translation>
</message>
<message>
<location filename="../core/fields/misfit.py" />
<source>The samples vary {factor:.3g} times more than this model allows, so the maps are overconfident and may overshoot. Check the transform, the mean and the nugget, or leave the variogram empty to fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras varían {factor:.3g} veces más de lo que este modelo permite, así que los mapas subestiman la incertidumbre y pueden dar valores excesivos. Revise la transformación, la media y el efecto pepita, o deje vacío el variograma para ajustarlo.</translation>
</message>
<message>
<location filename="../core/fields/misfit.py" />
<source>The samples vary only {share:.2g} times as much as this model expects, so the maps are too uncertain. Check the transform and the sills, or leave the variogram empty to fit it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras varían solo {share:.2g} veces lo que este modelo espera, así que los mapas exageran la incertidumbre. Revise la transformación y las mesetas, o deje vacío el variograma para ajustarlo.</translation>
</message>
<message>
<location filename="../core/fields/spectral.py" />
<source>a sum of {count} waves for {shape}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>una suma de {count} ondas para {shape}</translation>
</message>
<message>
<location filename="../core/fields/split_sum.py" />
<source>FFT convolution on a lattice in ranges</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>convolución por FFT sobre una retícula en alcances</translation>
</message>
<message>
<location filename="../core/fields/systems.py" />
<source>All {count:,} samples are used. Their kriging system is solved approximately, by about {steps} steps of conjugate gradients. In a trial that missed the samples by {misfit:.2%} of a standard deviation.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se usan las {count:,} muestras. Su sistema de kriging se resuelve de forma aproximada, con unos {steps} pasos de gradientes conjugados. En una prueba, el desvío en las muestras fue del {misfit:.2%} de una desviación estándar.</translation>
</message>
<message>
<location filename="../core/inference/least_squares.py" />
<source>There are too few pairs of samples for least squares. Use FIT_METHOD=reml.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay muy pocos pares de muestras para los mínimos cuadrados. Use FIT_METHOD=reml.</translation>
</message>
<message>
<location filename="../core/inference/normal_score.py" />
<source>A normal-score table needs as many values as scores, both increasing.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una tabla de puntuaciones normales necesita tantos valores como puntuaciones, ambos crecientes.</translation>
</message>
<message>
<location filename="../core/inference/normal_score.py" />
<source>Normal scores need at least two different values.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las puntuaciones normales necesitan al menos dos valores distintos.</translation>
</message>
<message>
<location filename="../core/inference/normal_score.py" />
<source>normal scores, limited to {lower:.4g} … {upper:.4g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>puntuaciones normales, con límites {lower:.4g} … {upper:.4g}</translation>
</message>
<message>
<location filename="../core/inference/reproduction.py" />
<source>The realizations' histogram is within {gap:.0%} of the declustered samples': {judgement}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El histograma de las realizaciones difiere como máximo un {gap:.0%} del de las muestras desagrupadas: {judgement}.</translation>
</message>
<message>
<location filename="../core/inference/reproduction.py" />
<source>too far, unless the grid reaches well beyond the samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>demasiado, salvo que la malla se extienda mucho más allá de las muestras</translation>
</message>
<message>
<location filename="../core/inference/reproduction.py" />
<source>reproduced</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se reproduce</translation>
</message>
<message>
<location filename="../core/inference/reproduction.py" />
<source>At the worst lag their variogram is {factor:.2g} times the model's: {judgement}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A la distancia de peor ajuste, su variograma es {factor:.2g} veces el del modelo: {judgement}.</translation>
</message>
<message>
<location filename="../core/inference/reproduction.py" />
<source>too smooth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>demasiado suave</translation>
</message>
<message>
<location filename="../core/inference/reproduction.py" />
<source>too rough</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>demasiado irregular</translation>
</message>
<message>
<location filename="../core/inference/subsets.py" />
<source>FOLDS must be from 2 to half the number of samples or holes, not {count}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>FOLDS debe ir de 2 a la mitad del número de muestras o sondeos, no {count}.</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>The lower limit must be a number below the upper limit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El límite inferior debe ser un número menor que el límite superior.</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>{transform}, limited to {lower:.4g} or more</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{transform}, con límite inferior {lower:.4g}</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>{transform}, limited to {upper:.4g} or less</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{transform}, con límite superior {upper:.4g}</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>{transform}, limited to {lower:.4g} … {upper:.4g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{transform}, con límites {lower:.4g} … {upper:.4g}</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>no transform</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>valores sin transformar</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>A logarithm needs values above zero, and {count} {count:sample is|samples are} zero or less. Use TRANSFORM=auto, boxcox or normalscore.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El logaritmo necesita valores mayores que cero, y {count} {count:muestra vale|muestras valen} cero o menos. Use TRANSFORM=auto, boxcox o normalscore.</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>natural logarithm</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>logaritmo natural</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>Box-Cox needs a power from -3 to 3, a scale above zero, and an upper limit if the power is negative.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Box-Cox necesita una potencia de -3 a 3, una escala mayor que cero y, si la potencia es negativa, un límite superior.</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>This Box-Cox transform needs values above {least:g}. Fit the model to these samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esta transformación de Box-Cox necesita valores mayores que {least:g}. Ajuste el modelo a estas muestras.</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>Box-Cox with power {power:g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Box-Cox con potencia {power:g}</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>Box-Cox with power {power:g} of (value {shift}) / {scale:g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Box-Cox con potencia {power:g} de (valor {shift}) / {scale:g}</translation>
</message>
<message>
<location filename="../core/inference/transforms.py" />
<source>The samples run from {low:.6g} to {high:.6g}, beyond the model's limits of {lower:.6g} to {upper:.6g}. Widen the limits, or fit the model to these samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras van de {low:.6g} a {high:.6g}, más allá de los límites del modelo, de {lower:.6g} a {upper:.6g}. Amplíe los límites, o ajuste el modelo a estas muestras.</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>Constant</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Constante</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>Linear</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lineal</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>Quadratic</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuadrática</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>The trend's 'classes' must be among its 'covariates'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las 'classes' de la tendencia deben estar entre sus 'covariates'.</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>The model has {count} {count:covariate|covariates} ({names}), and {given} {given:was|were} given. Give the same rasters as COVARIATES, in that order.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo tiene {count} {count:covariable|covariables} ({names}), y se {given:indicó|indicaron} {given}. Indique los mismos rásteres en COVARIATES, en ese orden.</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>The samples cannot tell the terms of the trend apart: they are too few or lie on a line, or a covariate is constant or repeats another. Use a simpler TREND or fewer COVARIATES.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras no permiten distinguir los términos de la tendencia: son muy pocas o están alineadas, o una covariable es constante o repite otra. Use un TREND más simple o menos COVARIATES.</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>an unknown constant</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>una constante desconocida</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>linear in x and y</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>lineal en x e y</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>quadratic in x and y</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cuadrática en x e y</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>{polynomial}, plus a line with depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{polynomial}, más una recta con la profundidad</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>{polynomial}, plus a parabola with depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{polynomial}, más una parábola con la profundidad</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>{polynomial}, plus multiples of {names}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{polynomial}, más múltiplos de {names}</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>{polynomial}, plus a mean for each class of {names}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{polynomial}, más una media para cada clase de {names}</translation>
</message>
<message>
<location filename="../core/inference/trend.py" />
<source>A VERTICAL_TREND needs samples with depths.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>VERTICAL_TREND necesita muestras con profundidades.</translation>
</message>
<message>
<location filename="../core/inference/uncertainty.py" />
<source>'parameter_covariance' is not a covariance matrix of five parameters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'parameter_covariance' no es una matriz de covarianza de cinco parámetros.</translation>
</message>
<message>
<location filename="../core/inference/uncertainty.py" />
<source>The model's parameter covariance does not suit these samples. Fit again, or set PARAMETER_UNCERTAINTY=off.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La covarianza de los parámetros del modelo no se adecua a estas muestras. Vuelva a ajustar, o ponga PARAMETER_UNCERTAINTY=off.</translation>
</message>
<message>
<location filename="../core/inference/uncertainty.py" />
<source>{count} variograms were drawn; the redraw rate was {rate:.0%}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se sortearon {count} variogramas; la tasa de repetición del sorteo fue del {rate:.0%}.</translation>
</message>
<message>
<location filename="../core/inference/uncertainty.py" />
<source>Most variogram draws were inadmissible: the samples say little about the variogram.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La mayoría de los variogramas sorteados fueron inadmisibles: las muestras dicen poco sobre el variograma.</translation>
</message>
<message>
<location filename="../core/inference/validation.py" />
<source>90% intervals held {share:.0%} of the samples: {judgement}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los intervalos del 90% contuvieron el {share:.0%} de las muestras: {judgement}.</translation>
</message>
<message>
<location filename="../core/inference/validation.py" />
<source>The most likely category was right for {share:.0%} of the samples, and the model expected {expected:.0%}: {judgement}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La categoría más probable acertó en el {share:.0%} de las muestras, y el modelo esperaba el {expected:.0%}: {judgement}.</translation>
</message>
<message>
<location filename="../core/inference/validation.py" />
<source>The model cannot be fitted anew to the {count} samples that a fold leaves. More FOLDS leave more. {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo no se puede ajustar de nuevo a las {count} muestras que deja un grupo. Con más FOLDS quedan más. {cause}</translation>
</message>
<message>
<location filename="../core/inference/validation.py" />
<source>overconfident; the true uncertainty is larger than the maps say</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>exceso de confianza; la incertidumbre real es mayor que la que indican los mapas</translation>
</message>
<message>
<location filename="../core/inference/validation.py" />
<source>cautious; the true uncertainty is smaller than the maps say</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>exceso de cautela; la incertidumbre real es menor que la que indican los mapas</translation>
</message>
<message>
<location filename="../core/inference/validation.py" />
<source>too few samples to judge</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>muy pocas muestras para juzgar</translation>
</message>
<message>
<location filename="../core/inference/validation.py" />
<source>usable</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>aceptable</translation>
</message>
<message>
<location filename="../core/io/array_reader.py" />
<source>The DataArray '{name}' needs the dims x and y, with coordinates.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El DataArray '{name}' necesita las dimensiones x e y, con coordenadas.</translation>
</message>
<message>
<location filename="../core/io/array_reader.py" />
<source>The DataArray '{name}' has no CRS. Set it by .rio.write_crs(…), or give crs.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El DataArray '{name}' no tiene SRC. Asígnelo con .rio.write_crs(…), o indique crs.</translation>
</message>
<message>
<location filename="../core/io/array_reader.py" />
<source>The DataArray '{name}' may have one dim beside x, y and z, and has {dims}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El DataArray '{name}' puede tener una dimensión además de x, y y z, y tiene {dims}.</translation>
</message>
<message>
<location filename="../core/io/array_reader.py" />
<source>The DataArray '{name}' needs evenly spaced coordinates along {dim}. Interpolate it first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El DataArray '{name}' necesita coordenadas equiespaciadas en {dim}. Interpólelo primero.</translation>
</message>
<message>
<location filename="../core/io/array_reader.py" />
<source>Set the attribute positive of z in the DataArray '{name}': 'down' for depths, 'up' for elevations.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Asigne el atributo positive de z en el DataArray '{name}': 'down' para profundidades, 'up' para cotas.</translation>
</message>
<message>
<location filename="../core/io/backend.py" />
<source>'{crs}' is not a known CRS. Write it like EPSG:28992.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{crs}' no es un SRC conocido. Escríbalo como EPSG:28992.</translation>
</message>
<message>
<location filename="../core/io/features.py" />
<source>its name must end in {suffixes} or .csv.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>su nombre debe terminar en {suffixes} o .csv.</translation>
</message>
<message>
<location filename="../core/io/results.py" />
<source>There is no such map. This result has: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No existe ese mapa. Este resultado tiene: {names}.</translation>
</message>
<message>
<location filename="../core/io/results.py" />
<source>The result that is given as {name} holds no {kind}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El resultado indicado como {name} no contiene ningún {kind}.</translation>
</message>
<message>
<location filename="../core/io/results.py" />
<source>This result holds no '{name}', but only: {names}. Ask for it by a file's name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Este resultado no contiene '{name}', sino solo: {names}. Pídalo con un nombre de archivo.</translation>
</message>
<message>
<location filename="../core/io/results.py" />
<source>Outputs: {names}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Salidas: {names}</translation>
</message>
<message>
<location filename="../core/io/runner.py" />
<source>{name} is for reading a table, and no input is one. Leave it out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} sirve para leer una tabla, y ninguna entrada lo es. Omítalo.</translation>
</message>
<message>
<location filename="../core/io/runner.py" />
<source>crs is for inputs that have none, and these have another. To work in {crs}, give it as target_crs.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>crs es para entradas que no tienen ninguno, y estas tienen otro. Para trabajar en {crs}, indíquelo como target_crs.</translation>
</message>
<message>
<location filename="../core/io/runner.py" />
<source>A client needs Dask. Install CondSim with its extra, as condsim[dask].</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un cliente necesita Dask. Instale CondSim con su extra, como condsim[dask].</translation>
</message>
<message>
<location filename="../core/io/runner.py" />
<source>{name} cannot be {value!r}. See the Python API's page of the manual.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} no puede ser {value!r}. Véase la página del manual sobre la API de Python.</translation>
</message>
<message>
<location filename="../core/io/vectors.py" />
<source>Expected a GeoDataFrame or a file, not {kind}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se esperaba un GeoDataFrame o un archivo, no {kind}.</translation>
</message>
<message>
<location filename="../core/io/vectors.py" />
<source>Only |layername=… may follow the path of {path}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Solo |layername=… puede seguir a la ruta de {path}.</translation>
</message>
<message>
<location filename="../core/io/vectors.py" />
<source>The file {path} does not exist.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El archivo {path} no existe.</translation>
</message>
<message>
<location filename="../core/io/vectors.py" />
<source>Cannot read {path}: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede leer {path}: {cause}</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>Title and units</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Título y unidades</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>Title</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Título</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>The site's name, for reports. A stack keeps it, and the three below.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El nombre del sitio, para los informes. Una pila lo conserva, y también los tres siguientes.</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>Author</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Autor</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>For reports.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para los informes.</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>Unit of the data</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidad de los datos</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>Such as mg/kg. It labels the values, and converts none. Empty: the one that the input states.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Como mg/kg. Rotula los valores, y no convierte ninguno. Vacío: la que indique la entrada.</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>Unit of local coordinates</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidad de las coordenadas locales</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>For inputs without a CRS. It labels lengths, areas and volumes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para entradas sin SRC. Rotula longitudes, superficies y volúmenes.</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>That of the CRS</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La del SRC</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>Metres</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Metros</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>Feet</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Pies</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>Kilometres</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Kilómetros</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>UNIT is {given}, but the input is in {stated}, and UNIT converts nothing. Leave it out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>UNIT es {given}, pero la entrada está en {stated}, y UNIT no convierte nada. Omítalo.</translation>
</message>
<message>
<location filename="../core/jobs/about.py" />
<source>MAP_UNIT is {unit}, and {crs} has another. Leave it out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>MAP_UNIT es {unit}, y {crs} tiene otra. Omítalo.</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>Composite samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras compuestas</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>Polygons whose average is known. Every realization has that average in each.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Polígonos cuyo promedio se conoce. Todas las realizaciones tienen ese promedio en cada uno.</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>Average of the composite samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Promedio de las muestras compuestas</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>The polygons' field that holds their measured average, in the data's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El campo de los polígonos que contiene su promedio medido, en la unidad de los datos.</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>Composite samples need both COMPOSITES and COMPOSITE_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras compuestas necesitan tanto COMPOSITES como COMPOSITE_FIELD.</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>SAMPLE_CELLS=sample would change the composites' averages. Leave it at 'centre'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SAMPLE_CELLS=sample cambiaría los promedios de las muestras compuestas. Déjelo en 'centre'.</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>{rows:Row|Rows} {rows} of COMPOSITES {rows:has|have} no average, and {rows:was|were} left out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} de COMPOSITES no {rows:tiene promedio y se omitió|tienen promedio y se omitieron}.</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>COMPOSITES has {count} polygons with an average, and this grid takes from 1 to {most}. Larger cells allow up to {limit}. Small composites can be given as points instead.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>COMPOSITES tiene {count} polígonos con promedio, y esta malla admite de 1 a {most}. Con celdas mayores se admiten hasta {limit}. Las muestras compuestas pequeñas se pueden dar como puntos.</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>Over a tenth of the {rows:polygon in row|polygons in rows} {rows} of COMPOSITES lies outside the simulated cells. Widen the EXTENT or the MASK, use smaller cells, or remove these polygons.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Más de una décima parte {rows:del polígono de la fila|de los polígonos de las filas} {rows} de COMPOSITES queda fuera de las celdas simuladas. Amplíe EXTENT o MASK, use celdas más pequeñas, o quite estos polígonos.</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>{rows:Row|Rows} {rows} of COMPOSITES {rows:reaches|reach} a little outside the simulated cells. The part inside takes their average.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} de COMPOSITES {rows:sobresale|sobresalen} un poco de las celdas simuladas. La parte interior toma su promedio.</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>{rows:Row|Rows} {rows} of COMPOSITES {rows:covers|cover} fewer than {count} cells, which then vary too little. Use smaller cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} de COMPOSITES {rows:cubre|cubren} menos de {count} celdas, que entonces varían demasiado poco. Use celdas más pequeñas.</translation>
</message>
<message>
<location filename="../core/jobs/composites.py" />
<source>{count} composite {count:sample conditions|samples condition} the realizations, but not the fit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:muestra compuesta condiciona|muestras compuestas condicionan} las realizaciones, pero no el ajuste.</translation>
</message>
<message>
<location filename="../core/jobs/covariates.py" />
<source>Classes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Clases</translation>
</message>
<message>
<location filename="../core/jobs/covariates.py" />
<source>Quantities</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cantidades</translation>
</message>
<message>
<location filename="../core/jobs/covariates.py" />
<source>The covariate {source} has several bands. Give each as its own raster.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La covariable {source} tiene varias bandas. Indique cada una como un ráster aparte.</translation>
</message>
<message>
<location filename="../core/jobs/covariates.py" />
<source>{source} has no data on or around the site. Check its extent and CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} no tiene datos en el sitio ni a su alrededor. Revise su extensión y su SRC.</translation>
</message>
<message>
<location filename="../core/jobs/covariates.py" />
<source>Covariates</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Covariables</translation>
</message>
<message>
<location filename="../core/jobs/covariates.py" />
<source>Rasters that the mean depends on, such as distance to a source, in any CRS or resolution.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Rásteres de los que depende la media, como la distancia a una fuente, en cualquier SRC o resolución.</translation>
</message>
<message>
<location filename="../core/jobs/covariates.py" />
<source>The covariates hold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las covariables contienen</translation>
</message>
<message>
<location filename="../core/jobs/covariates.py" />
<source>Each class gets a mean of its own. 'auto' takes a raster of a few whole numbers as classes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada clase recibe su propia media. 'auto' toma como clases un ráster de unos pocos números enteros.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Depths</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Profundidades</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Hole</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sondeo</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>The name of each sample's hole. Empty: a field such as place or BHID, or else its x and y.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El nombre del sondeo de cada muestra. Vacío: un campo como place o BHID, o si no sus x e y.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Depth from</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Profundidad desde</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>The top of each interval, or alone a sample's depth. Empty: a field such as depth_from.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El techo de cada intervalo, o por sí sola la profundidad de una muestra. Vacío: un campo como depth_from.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Depth to</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Profundidad hasta</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>The bottom of each interval. Empty: a field such as depth_to.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El fondo de cada intervalo. Vacío: un campo como depth_to.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Elevation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cota</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Of each sample, or of its hole's collar. Empty: a field such as elevation, or the points' Z.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De cada muestra, o del collar de su sondeo. Vacío: un campo como elevation, o la Z de los puntos.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Levels follow the</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los niveles siguen la</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>'depth' follows the ground, as soil does. 'auto' takes 'elevation' if each sample has its own.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'depth' sigue el terreno, como el suelo. 'auto' toma 'elevation' si cada muestra tiene la suya.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Depth below ground</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Profundidad bajo el terreno</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Unit of depths and elevations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidad de las profundidades y las cotas</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>'auto' reads it from the field's name, or takes metres beside a CRS in metres.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' la lee del nombre del campo, o toma metros junto a un SRC en metros.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Centimetres</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Centímetros</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Millimetres</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Milímetros</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Length of composites</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Longitud de los compósitos</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Intervals are cut and joined to about this length, in the unit of the depths. Empty: their usual length.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los intervalos se cortan y se unen hasta cerca de esta longitud, en la unidad de las profundidades. Vacío: su longitud habitual.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Ground surface</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie del terreno</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Its elevation, in the unit of the depths. Cells above it are NoData.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Su cota, en la unidad de las profundidades. Las celdas por encima son NoData.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>The samples have no depths. Give FROM_FIELD and TO_FIELD, or Z_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras no tienen profundidades. Indique FROM_FIELD y TO_FIELD, o Z_FIELD.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>The depths are read from {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las profundidades se leen de {names}.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Turning depths into elevations, or the reverse, needs a SURFACE that covers the holes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Convertir profundidades en cotas, o al revés, necesita una SURFACE que cubra los sondeos.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>{crs} is not in metres, and the depths may be. Give their DEPTH_UNIT.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{crs} no está en metros, y las profundidades quizá sí. Indique su DEPTH_UNIT.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>cut and joined into composites about {length:.3g} long</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cortados y unidos en compósitos de cerca de {length:.3g} de longitud</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>{count:,} {count:interval was|intervals were} {what}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count:,} {count:intervalo|intervalos}: {what}.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>There are {count:,} samples in {holes:,} {holes:hole|holes}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay {count:,} muestras en {holes:,} {holes:sondeo|sondeos}.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>There would be {count:,.0f} samples, and this model takes {most:,} with depths. Give a longer COMPOSITE_LENGTH, or fewer holes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Habría {count:,.0f} muestras, y este modelo admite {most:,} con profundidades. Indique un COMPOSITE_LENGTH mayor, o menos sondeos.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>{rows:Row|Rows} {rows} {rows:has|have} a negative depth, or a top below the bottom. Depths count downwards from 0. Correct them, or give elevations as Z_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} {rows:tiene|tienen} una profundidad negativa, o un techo por debajo del fondo. Las profundidades cuentan hacia abajo desde 0. Corríjalas, o indique cotas como Z_FIELD.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Rows {rows} overlap in their hole. Correct the depths, or average them by DUPLICATES=mean.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas {rows} se solapan en su sondeo. Corrija las profundidades, o promédielas con DUPLICATES=mean.</translation>
</message>
<message>
<location filename="../core/jobs/depths.py" />
<source>Rows {rows} overlap in their hole, and are averaged there.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas {rows} se solapan en su sondeo, y allí se promedian.</translation>
</message>
<message>
<location filename="../core/jobs/destinations.py" />
<source>{name} is a GeoTIFF, so {path} must end in .tif.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} es un GeoTIFF, así que {path} debe terminar en .tif.</translation>
</message>
<message>
<location filename="../core/jobs/destinations.py" />
<source>{path} is not a file that you may write. Choose another place.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} no es un archivo en el que pueda escribir. Elija otro lugar.</translation>
</message>
<message>
<location filename="../core/jobs/destinations.py" />
<source>{path} is an input or another output. Choose another {name}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} es una entrada u otra salida. Elija otro {name}.</translation>
</message>
<message>
<location filename="../core/jobs/destinations.py" />
<source>{path} exists but cannot be read ({cause}), so its layers could be lost. Close the program that holds it, or choose a new file.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} existe pero no se puede leer ({cause}), así que sus capas podrían perderse. Cierre el programa que lo retiene, o elija un archivo nuevo.</translation>
</message>
<message>
<location filename="../core/jobs/destinations.py" />
<source>{path} holds other layers ({layers}), which would be lost. Choose a new file.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} contiene otras capas ({layers}), que se perderían. Elija un archivo nuevo.</translation>
</message>
<message>
<location filename="../core/jobs/destinations.py" />
<source>A shapefile cuts field names to 10 letters, and could not tell these apart. Save as a GeoPackage: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un shapefile recorta los nombres de campo a 10 letras, y no podría distinguir estos. Guarde como GeoPackage: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/destinations.py" />
<source>The shapefile cuts these field names to 10 letters: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El shapefile recorta estos nombres de campo a 10 letras: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>A raster with one realization in each band, from CondSim or any other program.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un ráster con una realización en cada banda, de CondSim o de cualquier otro programa.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>For realizations of categories: a name or a code, or several with commas. It counts as 1, the rest as 0.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para realizaciones de categorías: un nombre o un código, o varios con comas. Cuenta como 1, y el resto como 0.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>{source} has levels, and this analysis works in the plan. Take a slice of it first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} tiene niveles, y este análisis trabaja en planta. Tome primero un corte.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>This rests on {count:,} equally likely {count:map|maps}, with cells of {size:g} {unit}. It assumes that the samples represent the site, and that the model holds between them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esto se basa en {count:,} {count:mapa|mapas} de igual probabilidad, con celdas de {size:g} {unit}. Supone que las muestras representan el sitio, y que el modelo vale entre ellas.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>{source} seems to be in degrees, but its CRS is {crs}. Assign the one that it is in.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} parece estar en grados, pero su SRC es {crs}. Asigne aquel en el que está.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>{source} holds the summary '{name}', and not realizations. Choose the stack that it was made from.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} contiene el resumen '{name}', y no realizaciones. Elija la pila a partir de la cual se hizo.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>From the simulation: {warning}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De la simulación: {warning}</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>The chains behind the realizations had not converged (R̂ = {value}), so these results may be off. Simulate again with a higher MAX_SWEEPS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las cadenas que generaron las realizaciones no habían convergido (R̂ = {value}), así que estos resultados pueden ser erróneos. Vuelva a simular con un MAX_SWEEPS mayor.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>There is one realization, so the results show no uncertainty. A kriged map is not a realization.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay una sola realización, así que los resultados no muestran incertidumbre. Un mapa de kriging no es una realización.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>{count} {count:realization is|realizations are} too few for reliable probabilities and intervals.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:realización no basta|realizaciones no bastan} para obtener probabilidades e intervalos fiables.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>The realizations are of '{variable}', and the samples of '{field}'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones son de '{variable}', y las muestras de '{field}'.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>Band {band} of {source} is all NoData. Remove it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La banda {band} de {source} es toda NoData. Quítela.</translation>
</message>
<message>
<location filename="../core/jobs/ensembles.py" />
<source>{count} {count:band has|bands have} NoData in other cells than the first. Each cell uses the bands that have data there, and areas count only cells with data.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:banda tiene|bandas tienen} NoData en celdas distintas de las de la primera. Cada celda usa las bandas que tienen datos en ella, y las superficies solo cuentan celdas con datos.</translation>
</message>
<message>
<location filename="../core/jobs/footprint.py" />
<source>This needs about {memory} of memory, and {disk} of disk for rasters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esto necesita aproximadamente {memory} de memoria, y {disk} de disco para los rásteres.</translation>
</message>
<message>
<location filename="../core/jobs/footprint.py" />
<source>This computer has {memory} of memory, which may be too little. Try cells of {size:g}, or fewer THREADS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Este equipo tiene {memory} de memoria, que puede ser insuficiente. Pruebe con celdas de {size:g}, o con menos THREADS.</translation>
</message>
<message>
<location filename="../core/jobs/footprint.py" />
<source>This needs up to about {memory} of memory, and no disk for rasters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esto necesita hasta aproximadamente {memory} de memoria, y nada de disco para rásteres.</translation>
</message>
<message>
<location filename="../core/jobs/footprint.py" />
<source>The rasters need {size}, and the disk of {folder} has {free} free. Try cells of {cell:g}, fewer realizations, or another disk.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los rásteres necesitan {size}, y el disco de {folder} tiene {free} libres. Pruebe con celdas de {cell:g}, menos realizaciones u otro disco.</translation>
</message>
<message>
<location filename="../core/jobs/job.py" />
<source>Local coordinates, without a CRS</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Coordenadas locales, sin SRC</translation>
</message>
<message>
<location filename="../core/jobs/job.py" />
<source>Nothing would be written. Give one of: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se escribiría nada. Indique una de estas salidas: {names}.</translation>
</message>
<message>
<location filename="../core/jobs/job.py" />
<source>{count:,} maps of {levels} levels need more bands than the {most:,} of a GeoTIFF. Use fewer of either, or ask for OUTPUT_NETCDF in place of {name}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count:,} mapas de {levels} niveles necesitan más bandas que las {most:,} de un GeoTIFF. Use menos de unos u otros, o pida OUTPUT_NETCDF en lugar de {name}.</translation>
</message>
<message>
<location filename="../core/jobs/job.py" />
<source>{name} is too large to be kept unasked. Give it a file.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} es demasiado grande para conservarlo sin pedirlo. Dele un archivo.</translation>
</message>
<message>
<location filename="../core/jobs/job.py" />
<source>{name} has more fields than a GeoPackage holds. Save it as .csv.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} tiene más campos de los que admite un GeoPackage. Guárdelo como .csv.</translation>
</message>
<message>
<location filename="../core/jobs/job.py" />
<source>this format needs another suffix. Save as .gpkg or .csv.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>este formato necesita otra extensión. Guarde como .gpkg o .csv.</translation>
</message>
<message>
<location filename="../core/jobs/job.py" />
<source>The style of {name} was not saved: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se guardó el estilo de {name}: {cause}</translation>
</message>
<message>
<location filename="../core/jobs/scratch.py" />
<source>Another job is writing {path}. Wait for it, or choose another folder. If none is running, delete {scratch} there.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Otro trabajo está escribiendo {path}. Espere a que termine, o elija otra carpeta. Si no hay ninguno en marcha, borre allí {scratch}.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>Site and grid</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sitio y malla</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>Site boundary</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Límite del sitio</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>Cells whose centre is outside are NoData. Samples outside still count. Empty: the ground that the samples inform.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las celdas cuyo centro queda fuera son NoData. Las muestras de fuera siguen contando. Vacío: el terreno del que informan las muestras.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>Cell size (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tamaño de celda (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>The side of a cell of the maps, in metres if the samples are in degrees. Empty: about 200 cells along the longer side, or more for a narrow site.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El lado de una celda de los mapas, en metros si las muestras están en grados. Vacío: unas 200 celdas en el lado más largo, o más para un sitio estrecho.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>Extent</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Extensión</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>Empty: the site boundary, or else the ground that the samples inform.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Vacío: el límite del sitio o, si no, el terreno del que informan las muestras.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>Give INPUT and FIELD. Without samples, the grid needs an EXTENT or a MASK.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique INPUT y FIELD. Sin muestras, la malla necesita EXTENT o MASK.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>Without several samples, the grid needs an EXTENT or a MASK.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin varias muestras, la malla necesita EXTENT o MASK.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>Grid: {columns} × {rows} cells of {size:g}, {bounds}, in {crs}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Malla: {columns} × {rows} celdas de {size:g}, {bounds}, en {crs}.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>no CRS</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ningún SRC</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>No cell centre lies inside the mask. Check its CRS, the EXTENT and the CELL_SIZE.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ningún centro de celda queda dentro de la máscara. Revise su SRC, EXTENT y CELL_SIZE.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>No MASK or EXTENT is given, so the site is the ground that the samples inform: that between neighbouring samples, without wide gaps, and a margin of {margin:.3g}, half their spacing.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se indica MASK ni EXTENT, así que el sitio es el terreno del que informan las muestras: el que hay entre muestras vecinas, sin los huecos amplios, y un margen de {margin:.3g}, la mitad de su espaciado.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>{rows:Row|Rows} {rows} {rows:lies|lie} well apart from the other samples, and so outside that site. Check the coordinates, or give a MASK.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} {rows:queda|quedan} muy aparte de las demás muestras, y por tanto fuera de ese sitio. Revise las coordenadas, o indique una MASK.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>Check each input's CRS, the extent, and whether x and y are swapped.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Revise el SRC de cada entrada, la extensión, y si x e y están intercambiadas.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>They would lie on it with x and y swapped: check which column is which.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Caerían sobre ella intercambiando x e y: revise qué columna es cada una.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>The samples ({samples}) are far from the grid ({grid}). {advice}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras ({samples}) están lejos de la malla ({grid}). {advice}</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>No sample ({samples}) lies on the grid ({grid}): it is all extrapolation. {advice}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna muestra ({samples}) cae sobre la malla ({grid}): todo es extrapolación. {advice}</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>The covariates have no data on the grid. Check their extent and CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las covariables no tienen datos en la malla. Revise su extensión y su SRC.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>{count:,} {count:cell is|cells are} NoData, because a covariate has no data there.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count:,} {count:celda es|celdas son} NoData, porque una covariable no tiene datos allí.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>In '{name}', {codes:the class|the classes} {codes} {codes:has|have} too few samples for a mean, and {codes:takes|take} the average of the others.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En '{name}', {codes:la clase|las clases} {codes} {codes:tiene|tienen} muy pocas muestras para una media, y {codes:toma|toman} el promedio de las demás.</translation>
</message>
<message>
<location filename="../core/jobs/site.py" />
<source>In {count:,} {count:cell|cells} a covariate lies far outside its range at the samples, so the trend is extrapolated. Check the raster's NoData value.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En {count:,} {count:celda|celdas} una covariable queda muy fuera de su rango en las muestras, así que la tendencia se extrapola. Revise el valor NoData del ráster.</translation>
</message>
<message>
<location filename="../core/jobs/staging.py" />
<source>this system reserves that name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>este sistema reserva ese nombre.</translation>
</message>
<message>
<location filename="../core/jobs/staging.py" />
<source>{path} is open in another program. Close it there, or choose a new file.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} está abierto en otro programa. Ciérrelo allí o elija un archivo nuevo.</translation>
</message>
<message>
<location filename="../core/jobs/style_files.py" />
<source>{path} belongs to another layer of the same name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} pertenece a otra capa del mismo nombre.</translation>
</message>
<message>
<location filename="../core/jobs/style_files.py" />
<source>{path} is not a file that you may write.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} no es un archivo en el que pueda escribir.</translation>
</message>
<message>
<location filename="../core/jobs/style_files.py" />
<source>{path} is your own style, and is kept. Delete it to get CondSim's.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} es un estilo suyo, y se conserva. Bórrelo para obtener el de CondSim.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>The data's unit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La unidad de los datos</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Percent of each value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Porcentaje de cada valor</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Measurement errors</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Errores de medición</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Measurement error</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Error de medición</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>The standard deviation of every measurement, in the unit chosen below. Maps show the true value, and need not run through such samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La desviación estándar de cada medición, en la unidad elegida abajo. Los mapas muestran el valor real, y no tienen por qué pasar por esas muestras.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Measurement error, by sample</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Error de medición, por muestra</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>A field with each measurement's standard deviation; 0 is exact.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un campo con la desviación estándar de cada medición; 0 significa exacta.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Unit of the measurement error</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidad del error de medición</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>The data's own unit, or percent of each value.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La propia unidad de los datos, o un porcentaje de cada valor.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>MEASUREMENT_ERROR is a standard deviation: zero or more.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>MEASUREMENT_ERROR es una desviación estándar: cero o más.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Give MEASUREMENT_ERROR or ERROR_FIELD, not both.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique MEASUREMENT_ERROR o ERROR_FIELD, no ambos.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Declustering</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Desagrupamiento</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Gives clustered samples less weight in the histogram and in normal scores.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Da menos peso a las muestras agrupadas en el histograma y en las puntuaciones normales.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Declustering cell (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Celda de desagrupamiento (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Empty: twice the spacing that the samples would have if spread evenly.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Vacío: el doble del espaciado que tendrían las muestras si se repartieran uniformemente.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Declustering weight</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Peso de desagrupamiento</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>A field with your own weights, used in place of declustering.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un campo con sus propios pesos, que se usan en lugar del desagrupamiento.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Points with measured values. Rows without a value or a place are left out, and listed.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntos con valores medidos. Las filas sin valor o sin ubicación se omiten y se enumeran.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>The measured variable: numbers, or text such as 1,5 or &lt;0.5.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La variable medida: números, o texto como 1,5 o &lt;0.5.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Samples at the same place</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras en la misma ubicación</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>'auto' averages repeats of one measurement, and stops at other depths, dates or substances. The other rules merge any rows, and 'error' none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' promedia las repeticiones de una medición, y se detiene ante otras profundidades, fechas o sustancias. Las demás reglas fusionan cualquier fila, y 'error' ninguna.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Coordinates that look wrong</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Coordenadas que parecen erróneas</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>'auto' stops at a point far from all others, and at degrees or kilometres in a CRS of metres. 'drop' leaves far points out, and 'keep' takes all as they are.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' se detiene ante un punto lejos de todos los demás, y ante grados o kilómetros en un SRC en metros. 'drop' omite los puntos lejanos, y 'keep' los toma todos tal cual.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Working CRS</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SRC de trabajo</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>Lengths and areas are in its units. Empty: the samples' CRS, or a local one where that distorts lengths, as degrees and Mercator do.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las longitudes y áreas están en sus unidades. Vacío: el SRC de las muestras, o uno local si aquel distorsiona las longitudes, como los grados y Mercator.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>The samples have no CRS, and are taken to be planar, in the CRS of the other inputs.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras no tienen SRC, y se suponen planas, en el SRC de las demás entradas.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>The covariates have no data at any sample. Check their extent and CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las covariables no tienen datos en ninguna muestra. Revise su extensión y su SRC.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>left out: a covariate has no data there</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se omite: una covariable no tiene datos allí</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>{rows:Row|Rows} {rows}: {what}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:Fila|Filas} {rows}: {what}.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>{count} {count:sample|samples} of {field} {count:is|are} used.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se {count:usa|usan} {count} {count:muestra|muestras} de {field}.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>{rows:Row|Rows} {rows} {rows:lies|lie} far from the other samples, at ({x:.10g}, {y:.10g}): over {factor:,.0f} times as far from their middle as any of them. Correct the coordinates, or set SUSPECT_PLACES to 'drop' or 'keep'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} {rows:queda|quedan} lejos de las demás muestras, en ({x:.10g}, {y:.10g}): a más de {factor:,.0f} veces la distancia de cualquiera de ellas a su centro. Corrija las coordenadas, o ponga SUSPECT_PLACES en 'drop' o 'keep'.</translation>
</message>
<message>
<location filename="../core/jobs/survey.py" />
<source>left out: far from the other samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se omite: lejos de las demás muestras</translation>
</message>
<message>
<location filename="../core/jobs/targets.py" />
<source>Points in place of a grid</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntos en lugar de una malla</translation>
</message>
<message>
<location filename="../core/jobs/targets.py" />
<source>Targets</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntos objetivo</translation>
</message>
<message>
<location filename="../core/jobs/targets.py" />
<source>Points such as wells or receptors. They take the place of the grid, so no raster is written.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntos como pozos o receptores. Ocupan el lugar de la malla, así que no se escribe ningún ráster.</translation>
</message>
<message>
<location filename="../core/jobs/targets.py" />
<source>TARGETS take the place of the grid, so {name} does nothing. Leave it out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>TARGETS ocupan el lugar de la malla, así que {name} no hace nada. Omítalo.</translation>
</message>
<message>
<location filename="../core/jobs/targets.py" />
<source>Results at the targets</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Resultados en los puntos objetivo</translation>
</message>
<message>
<location filename="../core/jobs/targets.py" />
<source>{name} holds no {noun}. Choose another layer.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} no contiene {noun}. Elija otra capa.</translation>
</message>
<message>
<location filename="../core/jobs/targets.py" />
<source>point</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>punto</translation>
</message>
<message>
<location filename="../core/jobs/targets.py" />
<source>not a single point, so no result</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>no es un único punto, así que no hay resultado</translation>
</message>
<message>
<location filename="../core/jobs/targets.py" />
<source>{name} or the other input has no CRS. They are taken to share one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} o la otra entrada no tiene SRC. Se supone que comparten el mismo.</translation>
</message>
<message>
<location filename="../core/jobs/targets.py" />
<source>The covariates have no data at the TARGETS. Check their extent and CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las covariables no tienen datos en los TARGETS. Revise su extensión y su SRC.</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>{quantity}: mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{quantity}: media</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>{quantity}: 5% quantile</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{quantity}: cuantil 5%</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>{quantity}: 95% quantile</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{quantity}: cuantil 95%</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>{quantity}: Monte Carlo error</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{quantity}: error de Monte Carlo</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>{quantity}: standard error</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{quantity}: error estándar</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>Area that exceeds the threshold (square map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie que supera el umbral (unidades de mapa al cuadrado)</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>Volume beyond the threshold (cubic map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Volumen que rebasa el umbral (unidades de mapa al cubo)</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>The answer in words</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La respuesta en palabras</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>One HTML file that needs no network.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un solo archivo HTML que no necesita conexión.</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>Prefix of the new fields</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Prefijo de los nuevos campos</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>Such as zn_, for a layer that already has fields of these names.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por ejemplo, zn_, para una capa que ya tiene campos con estos nombres.</translation>
</message>
<message>
<location filename="../core/jobs/task.py" />
<source>There is not enough memory. Use larger cells, a smaller extent or fewer threads.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No hay memoria suficiente. Use celdas mayores, una extensión menor o menos hilos.</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>Levels</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Niveles</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>The depth or elevation at which the grid starts, in their unit. Empty: the top of the samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La profundidad o la cota en que empieza la malla, en su unidad. Vacío: el techo de las muestras.</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>The depth or elevation at which the grid ends, in their unit. Empty: the deepest sample.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La profundidad o la cota en que termina la malla, en su unidad. Vacío: la muestra más profunda.</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>Cell height</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Altura de celda</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>In the unit of the depths. Empty: about a sample's length, for 8 to 40 levels.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En la unidad de las profundidades. Vacío: cerca de la longitud de una muestra, para 8 a 40 niveles.</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>Base of the ground</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Base del terreno</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>Cells below it are NoData. It holds elevations, or depths if the levels do and there is no SURFACE.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las celdas por debajo son NoData. Contiene cotas, o profundidades si los niveles lo son y no hay SURFACE.</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>Levels: {count} of {height:g}, by {axis} from {top:g} to {bottom:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Niveles: {count} de {height:g}, por {axis} de {top:g} a {bottom:g}.</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>No cell lies between the surface and the base. Check TOP, BOTTOM, SURFACE and BASE.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna celda queda entre la superficie y la base. Revise TOP, BOTTOM, SURFACE y BASE.</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>TOP must lie above BOTTOM, and they must meet the samples, which run by {axis} from {top:g} to {bottom:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>TOP debe estar por encima de BOTTOM, y deben alcanzar las muestras, que van por {axis} de {top:g} a {bottom:g}.</translation>
</message>
<message>
<location filename="../core/jobs/volume.py" />
<source>Where no raster, TOP or BOTTOM is given, the site ends as the nearest holes do.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Donde no se indica un ráster, TOP o BOTTOM, el sitio termina como los sondeos más cercanos.</translation>
</message>
<message>
<location filename="../core/laboratory/across.py" />
<source>{file}, row {row}: no row names the samples of these results. Give its label as PLACE_FIELD, or choose another LAYOUT.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file}, fila {row}: ninguna fila nombra las muestras de estos resultados. Indique su rótulo como PLACE_FIELD, o elija otro LAYOUT.</translation>
</message>
<message>
<location filename="../core/laboratory/across.py" />
<source>These columns of {file} hold no results: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estas columnas de {file} no contienen resultados: {names}.</translation>
</message>
<message>
<location filename="../core/laboratory/across.py" />
<source>Column {column} of {file} names no sample, and is left out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La columna {column} de {file} no nombra ninguna muestra, y se omite.</translation>
</message>
<message>
<location filename="../core/laboratory/across.py" />
<source>{lines:Line|Lines} {lines} of {file} {lines:holds|hold} notes or headings, and no results.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{lines:La línea|Las líneas} {lines} de {file} {lines:contiene|contienen} notas o encabezados, y ningún resultado.</translation>
</message>
<message>
<location filename="../core/laboratory/ags.py" />
<source>{file}, row {row}: DATA comes before its HEADING.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file}, fila {row}: DATA aparece antes de su HEADING.</translation>
</message>
<message>
<location filename="../core/laboratory/ags.py" />
<source>{file} is an AGS3 file. Convert it to AGS4.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file} es un archivo AGS3. Conviértalo a AGS4.</translation>
</message>
<message>
<location filename="../core/laboratory/ags.py" />
<source>{file} has one group twice. Give the files that were joined one by one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file} tiene un grupo repetido. Indique uno por uno los archivos que se unieron.</translation>
</message>
<message>
<location filename="../core/laboratory/ags.py" />
<source>{file} has no results: it lacks the groups ERES, ELRG and GCHM.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file} no tiene resultados: le faltan los grupos ERES, ELRG y GCHM.</translation>
</message>
<message>
<location filename="../core/laboratory/ags.py" />
<source>The group {group} of {file} has no LOCA_ID.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El grupo {group} de {file} no tiene LOCA_ID.</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>No result can be converted as UNITS asks with '{choice}'. The analytes are: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ningún resultado se puede convertir como pide UNITS con '{choice}'. Los analitos son: {names}.</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>These forms of one analyte are kept apart: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estas formas de un mismo analito se mantienen separadas: {names}.</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>Several columns have the same name, and became {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Varias columnas tienen el mismo nombre y pasan a llamarse {names}.</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>without a unit: taken in that of their analyte</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin unidad: se toma la de su analito</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>with another spelling of their analyte</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>con otra grafía de su analito</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>converted</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>con conversión de unidad</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>{analyte} is {number:g}. If that stands for a missing value, give it as NO_DATA. Otherwise set SUSPECT_NUMBERS: 'non_detects' reads −5 as &lt;5, and 'measured' takes every number as it is.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{analyte} es {number:g}. Si eso representa un valor ausente, indíquelo como NO_DATA. Si no, ajuste SUSPECT_NUMBERS: 'non_detects' lee −5 como &lt;5, y 'measured' toma cada número tal cual.</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>negative: taken as below a limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>con signo negativo: se toma como inferior a un límite</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>a code for a missing value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un código de valor ausente</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>{analyte} has no unit here, and elsewhere {units}. Add it, or leave the analyte out of ANALYTES.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{analyte} no tiene unidad aquí, y en otras filas tiene {units}. Añádala, o deje el analito fuera de ANALYTES.</translation>
</message>
<message>
<location filename="../core/laboratory/analytes.py" />
<source>{analyte} in {unit} could be in soil or in water. Write its unit in full, or give MATRIX_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{analyte} en {unit} podría ser de suelo o de agua. Escriba su unidad completa, o indique MATRIX_FIELD.</translation>
</message>
<message>
<location filename="../core/laboratory/controls.py" />
<source>blanks, spikes or other quality control</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>blancos, muestras fortificadas u otro control de calidad</translation>
</message>
<message>
<location filename="../core/laboratory/controls.py" />
<source>totals or other statistics</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>totales u otros estadísticos</translation>
</message>
<message>
<location filename="../core/laboratory/controls.py" />
<source>surrogates or spiked compounds</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>subrogados o compuestos añadidos</translation>
</message>
<message>
<location filename="../core/laboratory/controls.py" />
<source>'{name}' says no in every row, so it is not used.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' dice que no en todas las filas, así que no se usa.</translation>
</message>
<message>
<location filename="../core/laboratory/controls.py" />
<source>marked as not reportable</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>con la marca de no notificable</translation>
</message>
<message>
<location filename="../core/laboratory/dates.py" />
<source>Day first</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Primero el día</translation>
</message>
<message>
<location filename="../core/laboratory/dates.py" />
<source>Month first</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Primero el mes</translation>
</message>
<message>
<location filename="../core/laboratory/dates.py" />
<source>'{text}' has the month first, but '{other}' has the day first. Correct the dates, or set DATE_FIELD to none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{text}' tiene primero el mes, pero '{other}' tiene primero el día. Corrija las fechas, o ponga DATE_FIELD en none.</translation>
</message>
<message>
<location filename="../core/laboratory/dates.py" />
<source>'{text}' could have the day or the month first. Set DATE_ORDER to dmy or mdy.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{text}' podría tener primero el día o el mes. Ponga DATE_ORDER en dmy o mdy.</translation>
</message>
<message>
<location filename="../core/laboratory/dates.py" />
<source>'{text}' in '{name}' is not a date. Correct it, or check DATE_FIELD and DATE_ORDER.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{text}' en '{name}' no es una fecha. Corríjalo, o revise DATE_FIELD y DATE_ORDER.</translation>
</message>
<message>
<location filename="../core/laboratory/dates.py" />
<source>{name} must be a date such as 2024-03-31, not '{text}'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} debe ser una fecha como 2024-03-31, no '{text}'.</translation>
</message>
<message>
<location filename="../core/laboratory/depths.py" />
<source>the depth has no unit, and the others have several. Add it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>la profundidad no tiene unidad, y las demás tienen varias. Añádala.</translation>
</message>
<message>
<location filename="../core/laboratory/depths.py" />
<source>The depths have several units, and are converted to metres.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las profundidades tienen varias unidades, y se convierten a metros.</translation>
</message>
<message>
<location filename="../core/laboratory/depths.py" />
<source>The depths are in {unit}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las profundidades están en {unit}.</translation>
</message>
<message>
<location filename="../core/laboratory/depths.py" />
<source>the top ({top:g}) lies below the bottom ({bottom:g}). Correct it, or check DEPTH_FROM_FIELD and DEPTH_TO_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>el techo ({top:g}) queda por debajo de la base ({bottom:g}). Corríjalo, o revise DEPTH_FROM_FIELD y DEPTH_TO_FIELD.</translation>
</message>
<message>
<location filename="../core/laboratory/depths.py" />
<source>'{text}' in '{name}' is not a depth. Correct it, or set {parameter} to another column or to none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{text}' en '{name}' no es una profundidad. Corríjalo, o ponga en {parameter} otra columna o none.</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Analytes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Analitos</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Their names, with semicolons between. Empty: all.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sus nombres, separados por punto y coma. Vacío: todos.</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Matrix</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Matriz</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Such as soil or groundwater, or several with semicolons between. Empty: all.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por ejemplo soil o groundwater, o varias separadas por punto y coma. Vacío: todas.</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>First date</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Primera fecha</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Such as 2024-01-01.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por ejemplo 2024-01-01.</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Last date</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Última fecha</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Such as 2024-12-31.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por ejemplo 2024-12-31.</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Least depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Profundidad mínima</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Keeps the samples whose middle lies at least this deep, in the file's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Conserva las muestras cuyo centro está al menos a esta profundidad, en la unidad del archivo.</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Greatest depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Profundidad máxima</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Keeps the samples whose middle lies at most this deep, in the file's unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Conserva las muestras cuyo centro está como mucho a esta profundidad, en la unidad del archivo.</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>Order in dates</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Orden en las fechas</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>'auto' reads it from the column, and stops where 01/02/2024 could mean either.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' lo deduce de la columna, y se detiene si 01/02/2024 puede significar ambas cosas.</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>{first} must not be beyond {last}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{first} no debe superar {last}.</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>not chosen by {name}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>fuera de lo elegido con {name}</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>no date to choose by</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin fecha con la que elegir</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>no depth to choose by</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin profundidad con la que elegir</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>{parameter} cannot be '{value}'. Choose one of: {choices}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{parameter} no puede ser '{value}'. Elija entre: {choices}.</translation>
</message>
<message>
<location filename="../core/laboratory/filters.py" />
<source>none is stated</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>no consta ninguna</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Its heading, or 'none'. Empty: find it by its name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Su encabezado, o 'none'. Vacío: se busca por su nombre.</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of places</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de lugares</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of sample names</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de nombres de muestra</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of dates</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de fechas</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of top depths</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de profundidades del techo</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of bottom depths</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de profundidades de la base</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of analytes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de analitos</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of results</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de resultados</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of units</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de unidades</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of qualifiers</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de calificadores</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>A flag of 1 or yes means</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una marca 1 o yes significa</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>That the value lies below the limit, lies above it, or was detected. 'auto' goes by the field's name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Que el valor está bajo el límite, está sobre él, o fue detectado. 'auto' se rige por el nombre del campo.</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of detection limits</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de límites de detección</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of the detection limits' units</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de unidades de los límites de detección</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of matrices</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de matrices</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of fractions (total or dissolved)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de fracciones (total o disuelta)</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of sample types</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de tipos de muestra</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of result types</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de tipos de resultado</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column that marks reportable results</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna que marca los resultados notificables</translation>
</message>
<message>
<location filename="../core/laboratory/headings.py" />
<source>Column of places in LOCATIONS</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de lugares en LOCATIONS</translation>
</message>
<message>
<location filename="../core/laboratory/layouts.py" />
<source>Long: a row for each result</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Larga: una fila por resultado</translation>
</message>
<message>
<location filename="../core/laboratory/layouts.py" />
<source>Wide: a row for each sample</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ancha: una fila por muestra</translation>
</message>
<message>
<location filename="../core/laboratory/layouts.py" />
<source>Samples across the columns</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras en las columnas</translation>
</message>
<message>
<location filename="../core/laboratory/layouts.py" />
<source>Layout of the results</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Disposición de los resultados</translation>
</message>
<message>
<location filename="../core/laboratory/layouts.py" />
<source>'auto' goes by the headings. An AGS4 file is always known by its groups.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' se guía por los encabezados. Un archivo AGS4 siempre se reconoce por sus grupos.</translation>
</message>
<message>
<location filename="../core/laboratory/layouts.py" />
<source>There is no sheet '{name}'. Choose from: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No existe la hoja '{name}'. Elija entre: {names}.</translation>
</message>
<message>
<location filename="../core/laboratory/layouts.py" />
<source>The results are read from the sheet '{name}', and not from {names}. See SHEET.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los resultados se leen de la hoja '{name}', y no de {names}. Véase SHEET.</translation>
</message>
<message>
<location filename="../core/laboratory/layouts.py" />
<source>{file} has no filled column '{name}' to use as {parameter}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file} no tiene ninguna columna '{name}' con datos que sirva como {parameter}.</translation>
</message>
<message>
<location filename="../core/laboratory/layouts.py" />
<source>No sample of {file} is named in {other}. Check SAMPLES, or give SAMPLE_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna muestra de {file} figura en {other}. Revise SAMPLES, o indique SAMPLE_FIELD.</translation>
</message>
<message>
<location filename="../core/laboratory/layouts.py" />
<source>the sample '{name}' is described in two ways. Correct one of its rows.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>la muestra '{name}' se describe de dos maneras. Corrija una de sus filas.</translation>
</message>
<message>
<location filename="../core/laboratory/ledger.py" />
<source>left out: {reason}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin importar: {reason}</translation>
</message>
<message>
<location filename="../core/laboratory/ledger.py" />
<source>No result of {file} is left. {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No queda ningún resultado de {file}. {cause}</translation>
</message>
<message>
<location filename="../core/laboratory/ledger.py" />
<source>{count:,} {count:result|results} {what} ({names}).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count:,} {count:resultado|resultados} {what} ({names}).</translation>
</message>
<message>
<location filename="../core/laboratory/ledger.py" />
<source>no name</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin nombre</translation>
</message>
<message>
<location filename="../core/laboratory/ledger.py" />
<source>row {row}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>fila {row}</translation>
</message>
<message>
<location filename="../core/laboratory/long.py" />
<source>{file}, row {row}: several columns are called '{name}'. Rename those that are not meant.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file}, fila {row}: varias columnas se llaman '{name}'. Cambie el nombre de las que no correspondan.</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>All: a row for each sample</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Todos: una fila por muestra</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>The latest result</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El resultado más reciente</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>The maximum</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El máximo</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>The mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El promedio</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>Take the maximum</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tomar el máximo</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>Take their mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tomar su promedio</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>Take the first</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tomar la primera</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>from different samples of one place, day and depth: kept in separate rows</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>de muestras distintas de un mismo lugar, día y profundidad: quedan en filas separadas</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>from duplicates or repeats of one sample: merged by the rule '{rule}'</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>de duplicados o repeticiones de una muestra: se fusionan con la regla '{rule}'</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>it has the place, date, depth and analyte of row {row}, and {count:,} results repeat like this. Name the column that tells them apart as DATE_FIELD, DEPTH_FROM_FIELD, FRACTION_FIELD or SAMPLE_FIELD, or choose a DUPLICATES rule.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>tiene el lugar, la fecha, la profundidad y el analito de la fila {row}, y {count:,} resultados se repiten así. Indique la columna que los distingue como DATE_FIELD, DEPTH_FROM_FIELD, FRACTION_FIELD o SAMPLE_FIELD, o elija una regla DUPLICATES.</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>PER_PLACE=latest needs dates, and {file} has none. See DATE_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>PER_PLACE=latest necesita fechas, y {file} no tiene ninguna. Véase DATE_FIELD.</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>without a date: never the latest</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin fecha: nunca se toma como lo más reciente</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>of one latest day: the maximum is taken</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>de un mismo último día: se toma el máximo</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>older than the date of their row, as the analyte was not measured then</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>de antes de la fecha de su fila, porque el analito no se midió entonces</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>below a limit higher than the detected maximum, which is kept</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por debajo de un límite mayor que el máximo detectado, que es el que se conserva</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>a non-detect without a limit has no mean. Give LIMIT_FIELD, or take the maximum.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un valor no detectado sin límite no tiene promedio. Indique LIMIT_FIELD, o tome el máximo.</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>below a limit, in a mean with detected values: counted as half the limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por debajo de un límite, en un promedio con valores detectados: se cuenta la mitad del límite</translation>
</message>
<message>
<location filename="../core/laboratory/merging.py" />
<source>The output would have {rows:,} rows of {fields:,} analytes. The limits are {most_rows:,} rows, {most_fields:,} analytes and {cells:,} of both multiplied. Choose ANALYTES, dates or PER_PLACE.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La salida tendría {rows:,} filas de {fields:,} analitos. Los límites son {most_rows:,} filas, {most_fields:,} analitos y {cells:,} para su producto. Elija ANALYTES, fechas o PER_PLACE.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>{file} has no coordinates. Give them as LOCATIONS, or name their columns as X_FIELD and Y_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file} no tiene coordenadas. Indíquelas como LOCATIONS, o nombre sus columnas como X_FIELD e Y_FIELD.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>The coordinates of {file} have several datums ({names}), and are all taken in one. Some places may be 100 m off.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las coordenadas de {file} tienen varios datums ({names}), y se toman todas en uno. Algunos lugares pueden desviarse 100 m.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>Row {row} of LOCATIONS is not a single point.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fila {row} de LOCATIONS no es un único punto.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>CRS is not used: LOCATIONS has its own, {crs}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>CRS no se usa: LOCATIONS tiene el suyo, {crs}.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>'{name}' has other coordinates than in row {row}. Correct one of them, or choose another PLACE_FIELD or LOCATION_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' tiene otras coordenadas que en la fila {row}. Corrija unas de ellas, o elija otro PLACE_FIELD o LOCATION_FIELD.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>Place in {file}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lugar en {file}</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>These names are spelt otherwise than their places: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estos nombres se escriben de otro modo que sus lugares: {names}.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>with the place and the depth read from the sample's name</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>con el lugar y la profundidad leídos del nombre de la muestra</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>places without coordinates</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>lugares sin coordenadas</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>Which columns of {file} and {other} name the places? Give PLACE_FIELD and LOCATION_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>¿Qué columnas de {file} y {other} nombran los lugares? Indique PLACE_FIELD y LOCATION_FIELD.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>no name in '{name}' ({names}) has coordinates under '{other}' in {file} ({others}). Give PLACE_FIELD and LOCATION_FIELD, or the table that gives each sample's place as SAMPLES.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ningún nombre de '{name}' ({names}) tiene coordenadas bajo '{other}' en {file} ({others}). Indique PLACE_FIELD y LOCATION_FIELD, o, como SAMPLES, la tabla que da el lugar de cada muestra.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>These places lie far from all others: {names}. Check their coordinates.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estos lugares quedan lejos de todos los demás: {names}. Revise sus coordenadas.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>These places share their coordinates with another: {names}. They stay apart, so a map may need a DUPLICATES rule.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estos lugares comparten sus coordenadas con otro: {names}. Se mantienen separados, así que un mapa puede necesitar una regla DUPLICATES.</translation>
</message>
<message>
<location filename="../core/laboratory/places.py" />
<source>{names} could be blanks, but have coordinates, and are mapped.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{names} podrían ser blancos, pero tienen coordenadas, y se cartografían.</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Place</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lugar</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Sample name</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Nombre de la muestra</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Parent sample</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestra original</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Sample type</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tipo de muestra</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Sampling date</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fecha de muestreo</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Top depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Profundidad del techo</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Bottom depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Profundidad de la base</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Analyte</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Analito</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Fraction</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracción</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Speciation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Especiación</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Weight basis</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Base de peso</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Result as text</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Resultado como texto</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Unit of the result</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidad del resultado</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Qualifier</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Calificador</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Status or remark</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estado u observación</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Detection limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Límite de detección</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Unit of the detection limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidad del límite de detección</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Result type</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tipo de resultado</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Reportable</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Notificable</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Results that were left out</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Resultados omitidos</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Results that were changed or merged</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Resultados modificados o fusionados</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Names that were matched</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Nombres emparejados</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>In the results</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En los resultados</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Columns that were read</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columnas leídas</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Screening</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Comparación con los límites</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Exceedances</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superaciones</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Detection limits above the limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Límites de detección por encima del límite</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Results</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Resultados</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Detected</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Detectado</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Maximum</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Máximo</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>yes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sí</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Places</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lugares</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Enough to simulate</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Suficientes para simular</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>Every sample counts, after its duplicates are merged and before PER_PLACE. A model needs at least {places} places, and measured values at {detected} of them. So few give wide intervals.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuenta cada muestra, tras fusionar sus duplicados y antes de PER_PLACE. Un modelo necesita al menos {places} lugares, y valores medidos en {detected} de ellos. Tan pocos dan intervalos amplios.</translation>
</message>
<message>
<location filename="../core/laboratory/report.py" />
<source>{count:,} {count:result|results} {what}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count:,} {count:resultado|resultados} {what}</translation>
</message>
<message>
<location filename="../core/laboratory/results.py" />
<source>{file}, row {row}: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file}, fila {row}: {cause}</translation>
</message>
<message>
<location filename="../core/laboratory/results.py" />
<source>There are over {limit:,} results, which is the limit. Export fewer of them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay más de {limit:,} resultados, que es el límite. Exporte menos.</translation>
</message>
<message>
<location filename="../core/laboratory/results.py" />
<source>{file}: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file}: {cause}</translation>
</message>
<message>
<location filename="../core/laboratory/screening.py" />
<source>{file} needs the columns analyte, limit and unit, to serve as LIMITS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file} necesita las columnas analyte, limit y unit para servir como LIMITS.</translation>
</message>
<message>
<location filename="../core/laboratory/screening.py" />
<source>the limit '{text}' is not a number.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>el límite '{text}' no es un número.</translation>
</message>
<message>
<location filename="../core/laboratory/screening.py" />
<source>These LIMITS match no analyte by name, matrix and unit, and are not used: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estos LIMITS no coinciden con ningún analito en nombre, matriz y unidad, y no se usan: {names}.</translation>
</message>
<message>
<location filename="../core/laboratory/screening.py" />
<source>Only one of {name} and its limit has a unit. Both are taken to be in {unit}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De {name} y su límite, solo uno tiene unidad. Ambos se toman en {unit}.</translation>
</message>
<message>
<location filename="../core/laboratory/sheets.py" />
<source>{path} has no rows below its header.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} no tiene filas bajo el encabezado.</translation>
</message>
<message>
<location filename="../core/laboratory/sheets.py" />
<source>Line {line} of {path} has {count} {count:cell|cells}, and the header has {expected}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La línea {line} de {path} tiene {count} {count:celda|celdas}, y el encabezado tiene {expected}.</translation>
</message>
<message>
<location filename="../core/laboratory/sheets.py" />
<source>{lines:Line|Lines} {lines} of {file} {lines:has|have} fewer cells than the header. The last ones are taken as empty: check that none is missing in between.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{lines:La línea|Las líneas} {lines} de {file} {lines:tiene|tienen} menos celdas que el encabezado. Las últimas se toman como vacías: compruebe que no falta ninguna intermedia.</translation>
</message>
<message>
<location filename="../core/laboratory/sheets.py" />
<source>{path} is empty.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} está vacío.</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>the results</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>los resultados</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>rejected</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>rechazo</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>no value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin valor</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>not detected, with no limit stated: kept as ND, so a map needs a DETECTION_LIMIT</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin detección ni límite indicado: queda como ND, así que un mapa necesita un DETECTION_LIMIT</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>flagged as estimated: taken as measured</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>marcado como estimado: se toma como medido</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>above their detection limit, but not detected by '{name}': taken as below their value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por encima de su límite de detección, pero sin detección según '{name}': se toma como inferior a su valor</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>it is unclear what '{text}' means in '{name}'. Give it as FLAG_FIELD with its FLAG_MEANING, or set FLAG_FIELD to none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>no está claro qué significa '{text}' en '{name}'. Indíquela como FLAG_FIELD con su FLAG_MEANING, o ponga FLAG_FIELD en none.</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>the result is empty, zero or equal to the limit in '{name}'. If that means not detected, give '{name}' as LIMIT_FIELD. If not, set FLAG_FIELD to none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>el resultado está vacío, es cero o es igual al límite de '{name}'. Si eso significa no detectado, indique '{name}' como LIMIT_FIELD. Si no, ponga FLAG_FIELD en none.</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>words, and no numbers</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>palabras, y ningún número</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>the result '{text}' for {analyte} at {place} is no number, or has a qualifier or unit that is unknown or contradicts it. Correct it, or check DECIMAL_MARK and FLAG_FIELD. UNREADABLE=drop leaves out all {count:,} of this kind.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>el resultado '{text}' de {analyte} en {place} no es un número, o tiene un calificador o una unidad que se desconoce o lo contradice. Corríjalo, o revise DECIMAL_MARK y FLAG_FIELD. UNREADABLE=drop omite todos los de este tipo: {count:,}.</translation>
</message>
<message>
<location filename="../core/laboratory/values.py" />
<source>cannot be read</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>no se puede leer</translation>
</message>
<message>
<location filename="../core/laboratory/wide.py" />
<source>{file}, row {row}: which of the columns {names} hold the places, the analytes and the results? Give PLACE_FIELD, ANALYTE_FIELD and VALUE_FIELD, or choose the LAYOUT. ANALYTE_FIELD=none says that each column holds one analyte.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file}, fila {row}: ¿cuáles de las columnas {names} contienen los lugares, los analitos y los resultados? Indique PLACE_FIELD, ANALYTE_FIELD y VALUE_FIELD, o elija el LAYOUT. ANALYTE_FIELD=none indica que cada columna contiene un analito.</translation>
</message>
<message>
<location filename="../core/laboratory/wide.py" />
<source>{file}: it is unclear which analytes '{name}' is about. Put one analyte's name in its heading, or set {parameter} to none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file}: no está claro a qué analitos se refiere '{name}'. Ponga el nombre de un analito en su encabezado, o ponga {parameter} en none.</translation>
</message>
<message>
<location filename="../core/layers/categories.py" />
<source>There must be 2 to {most} categories, and there are {count}: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Debe haber de 2 a {most} categorías, y hay {count}: {names}.</translation>
</message>
<message>
<location filename="../core/layers/categories.py" />
<source>Each category needs its own name, and its own whole code within ±32,767.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada categoría necesita un nombre propio y un código entero propio dentro de ±32 767.</translation>
</message>
<message>
<location filename="../core/layers/categories.py" />
<source>The raster's {key} is damaged: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El metadato {key} del ráster está dañado: {cause}</translation>
</message>
<message>
<location filename="../core/layers/categories.py" />
<source>Name what counts as inside in CATEGORY: FIELD is not 1 or 0, but {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique en CATEGORY qué cuenta como interior: FIELD no vale 1 o 0, sino {names}.</translation>
</message>
<message>
<location filename="../core/layers/categories.py" />
<source>There is no category '{name}'. Choose from: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No existe la categoría '{name}'. Elija entre: {names}.</translation>
</message>
<message>
<location filename="../core/layers/codes.py" />
<source>Negatives are non-detects</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los negativos son valores no detectados</translation>
</message>
<message>
<location filename="../core/layers/codes.py" />
<source>Missing values</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valores ausentes</translation>
</message>
<message>
<location filename="../core/layers/codes.py" />
<source>Codes for a missing value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Códigos de valor ausente</translation>
</message>
<message>
<location filename="../core/layers/codes.py" />
<source>Such as -9. Rows or cells that have one are left out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Como -9. Se omiten las filas o celdas que tengan uno.</translation>
</message>
<message>
<location filename="../core/layers/codes.py" />
<source>Numbers that look like codes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Números que parecen códigos</translation>
</message>
<message>
<location filename="../core/layers/codes.py" />
<source>'auto' takes a lone -999 as missing, and stops at doubtful ones. 'non_detects' reads -5 as &lt;5. 'measured' takes every number as it is.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' toma un -999 aislado como faltante, y se detiene ante los dudosos. 'non_detects' lee -5 como &lt;5. 'measured' toma cada número tal cual.</translation>
</message>
<message>
<location filename="../core/layers/ensemble.py" />
<source>{source} has lost some bands of its {count} levels.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} ha perdido algunas bandas de sus {count} niveles.</translation>
</message>
<message>
<location filename="../core/layers/ensemble.py" />
<source>share of {category} in {variable}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>fracción de {category} en {variable}</translation>
</message>
<message>
<location filename="../core/layers/ensemble.py" />
<source>{source} holds the categories {names}, whose codes are not quantities. Choose a CATEGORY, or give realizations of a quantity.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} contiene las categorías {names}, cuyos códigos no son cantidades. Elija una CATEGORY, o indique realizaciones de una cantidad.</translation>
</message>
<message>
<location filename="../core/layers/features.py" />
<source>{count} {count:text|texts} in the CSV file got a leading ', to keep {count:it|them} from running as {count:a formula|formulas}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A {count} {count:texto|textos} del archivo CSV se {count:le|les} antepuso ', para que no se {count:ejecute como fórmula|ejecuten como fórmulas}.</translation>
</message>
<message>
<location filename="../core/layers/features.py" />
<source>The layer already has the fields {names}. Give a COLUMN_PREFIX for the new ones.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La capa ya tiene los campos {names}. Indique un COLUMN_PREFIX para los nuevos.</translation>
</message>
<message>
<location filename="../core/layers/geometries.py" />
<source>polygon</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>polígonos</translation>
</message>
<message>
<location filename="../core/layers/geometries.py" />
<source>line</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>líneas</translation>
</message>
<message>
<location filename="../core/layers/geometries.py" />
<source>{rows:Row|Rows} {rows} of {name} {rows:was|were} invalid, and {rows:was|were} repaired.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} de {name} {rows:no era válida y se reparó|no eran válidas y se repararon}.</translation>
</message>
<message>
<location filename="../core/layers/geometries.py" />
<source>{rows:Row|Rows} {rows} of {name} {rows:has|have} no {noun}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} de {name} no {rows:tiene|tienen} {noun}.</translation>
</message>
<message>
<location filename="../core/layers/layer.py" />
<source>The layer has no field '{name}'. Its fields are: {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La capa no tiene el campo '{name}'. Sus campos son: {names}.</translation>
</message>
<message>
<location filename="../core/layers/layer.py" />
<source>The extent ({bounds}) has no area. Check its order.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La extensión ({bounds}) no tiene superficie. Revise su orden.</translation>
</message>
<message>
<location filename="../core/layers/layer.py" />
<source>{rows:Row|Rows} {rows} of {name}: {what}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:Fila|Filas} {rows} de {name}: {what}.</translation>
</message>
<message>
<location filename="../core/layers/names.py" />
<source>Field of names</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Campo de nombres</translation>
</message>
<message>
<location filename="../core/layers/names.py" />
<source>What messages and reports call each feature. Empty: a field such as name, sample_id or place.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cómo llaman los mensajes y los informes a cada objeto. Vacío: un campo como name, sample_id o place.</translation>
</message>
<message>
<location filename="../core/layers/raster.py" />
<source>{source} has no bands. Choose one of the rasters inside it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} no tiene bandas. Elija uno de los rásteres que contiene.</translation>
</message>
<message>
<location filename="../core/layers/raster.py" />
<source>{source} has no cell size or position. Georeference it first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} no tiene tamaño de celda ni posición. Georreferéncielo antes.</translation>
</message>
<message>
<location filename="../core/layers/raster.py" />
<source>{source} is rotated or mirrored. Warp it to north-up first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} está girado o reflejado. Reproyéctelo antes con el norte hacia arriba.</translation>
</message>
<message>
<location filename="../core/layers/raster.py" />
<source>Band {band} of {source} holds infinite values. Set them to NoData.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La banda {band} de {source} contiene valores infinitos. Conviértalos en NoData.</translation>
</message>
<message>
<location filename="../core/layers/raster.py" />
<source>{source} holds complex numbers, not realizations.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} contiene números complejos, no realizaciones.</translation>
</message>
<message>
<location filename="../core/layers/raster.py" />
<source>{source} holds {code:g}, far from its other values, and that is taken as NoData. If it is a value, set SUSPECT_NUMBERS=measured.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} contiene {code:g}, lejos de sus demás valores, y eso se toma como NoData. Si es un valor, use SUSPECT_NUMBERS=measured.</translation>
</message>
<message>
<location filename="../core/layers/raster.py" />
<source>Cannot read the raster {source}: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede leer el ráster {source}: {cause}</translation>
</message>
<message>
<location filename="../core/layers/sources.py" />
<source>(not a local file)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>(no es un archivo local)</translation>
</message>
<message>
<location filename="../core/layers/sources.py" />
<source>check its address and its options.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>revise su dirección y sus opciones.</translation>
</message>
<message>
<location filename="../core/layers/values.py" />
<source>Cannot read {parameter} '{text}'. Use a point for decimals, and a comma and a space between numbers.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede leer {parameter} '{text}'. Use punto para los decimales, y una coma y un espacio entre números.</translation>
</message>
<message>
<location filename="../core/listing.py" />
<source>{text} and {count} more</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{text} y {count} más</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>On</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Activado</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>Off</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Desactivado</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>a whole number</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un número entero</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>a number</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un número</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>{name} must be {kind} of at least {least}, not {value}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} debe ser {kind} de al menos {least}, no {value}.</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>{name} must be {kind} from {least} to {most:,}, not {value}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} debe ser {kind} de {least} a {most:,}, no {value}.</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>{name} is {given}, but {parameter} has {value}. Leave one of them out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} es {given}, pero {parameter} tiene {value}. Omita uno de los dos.</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>{parameter} already settles {names}. Leave one of them empty.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{parameter} ya determina {names}. Deje vacío uno de ellos.</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>{name} does nothing without {condition}. Leave it out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} no hace nada sin {condition}. Omítalo.</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>{name} is not used with this model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} no se usa con este modelo.</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>'{name}' is not a parameter of this algorithm. Leave it out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' no es un parámetro de este algoritmo. Omítalo.</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>'{name}' is not a parameter. Did you mean: {known}?</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' no es un parámetro. ¿Quiso decir: {known}?</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>Cannot use '{value}' as {name}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede usar '{value}' como {name}.</translation>
</message>
<message>
<location filename="../core/parameters.py" />
<source>{name} is required.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} es obligatorio.</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>Where samples may be taken</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Dónde se pueden tomar muestras</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>Candidates</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Candidatos</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>Points to choose from, or polygons to choose within. Empty: the whole site.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntos entre los que elegir, o polígonos dentro de los que elegir. Vacío: todo el sitio.</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>Ground that cannot be sampled</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Terreno que no se puede muestrear</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>Polygons, such as buildings, services or water.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Polígonos, como edificios, servicios o agua.</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>Planned samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras previstas</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>Points that count as chosen already. With a count of 0 they are only scored.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntos que cuentan como ya elegidos. Con un número de 0 solo se evalúan.</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>Least spacing (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Separación mínima (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>Between a new sample and any other that is new or planned.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Entre una muestra nueva y cualquier otra nueva o prevista.</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>CANDIDATES gives {count:,} places, and the limit is {most:,}. Give fewer, or polygons.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>CANDIDATES da {count:,} lugares, y el límite es {most:,}. Indique menos, o polígonos.</translation>
</message>
<message>
<location filename="../core/planning/places.py" />
<source>left out: neither a point nor a polygon</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se omite: no es un punto ni un polígono</translation>
</message>
<message>
<location filename="../core/planning/proposal.py" />
<source>Places are compared on a lattice of {spacing:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los lugares se comparan en una retícula de {spacing:g}.</translation>
</message>
<message>
<location filename="../core/planning/proposal.py" />
<source>Some CANDIDATES or PLANNED points are far from the site ({bounds}). Check their CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Algunos puntos de CANDIDATES o PLANNED están lejos del sitio ({bounds}). Revise su SRC.</translation>
</message>
<message>
<location filename="../core/planning/proposal.py" />
<source>There are too few candidates: {found} can be taken, and COUNT is {count}. Lower COUNT or MIN_SPACING, give more CANDIDATES, or use smaller cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay muy pocos candidatos: se pueden tomar {found}, y COUNT es {count}. Reduzca COUNT o MIN_SPACING, indique más CANDIDATES, o use celdas menores.</translation>
</message>
<message>
<location filename="../core/planning/stakes.py" />
<source>The loss of the decision</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La pérdida de la decisión</translation>
</message>
<message>
<location filename="../core/planning/stakes.py" />
<source>The width of the interval on the total</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La anchura del intervalo del total</translation>
</message>
<message>
<location filename="../core/planning/stakes.py" />
<source>The kriging variance</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La varianza de kriging</translation>
</message>
<message>
<location filename="../core/report/feature_styles.py" />
<source>{low} to {high}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>de {low} a {high}</translation>
</message>
<message>
<location filename="../core/report/hole_plots.py" />
<source>down the holes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>a lo largo de los sondeos</translation>
</message>
<message>
<location filename="../core/report/hole_plots.py" />
<source>between holes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>entre sondeos</translation>
</message>
<message>
<location filename="../core/report/hole_plots.py" />
<source>median</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>mediana</translation>
</message>
<message>
<location filename="../core/report/html.py" />
<source>Read the {count} {count:warning|warnings} below.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lea abajo {count} {count:advertencia|advertencias}.</translation>
</message>
<message>
<location filename="../core/report/html.py" />
<source>These are the first {count} rows. The output layer has them all.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estas son las primeras {count} filas. La capa de salida las tiene todas.</translation>
</message>
<message>
<location filename="../core/report/html.py" />
<source>A plot could not be drawn: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se pudo dibujar un gráfico: {cause}</translation>
</message>
<message>
<location filename="../core/report/plots.py" />
<source>other samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>otras muestras</translation>
</message>
<message>
<location filename="../core/report/plots.py" />
<source>non-detects</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>valores no detectados</translation>
</message>
<message>
<location filename="../core/report/plots.py" />
<source>measured {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>medidas {threshold}</translation>
</message>
<message>
<location filename="../core/report/plots.py" />
<source>90% interval</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>intervalo del 90%</translation>
</message>
<message>
<location filename="../core/report/plots.py" />
<source>threshold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>umbral</translation>
</message>
<message>
<location filename="../core/report/plots.py" />
<source>realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>realizaciones</translation>
</message>
<message>
<location filename="../core/report/record.py" />
<source>Running this again</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cómo repetir esta ejecución</translation>
</message>
<message>
<location filename="../core/report/record.py" />
<source>CondSim version</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Versión de CondSim</translation>
</message>
<message>
<location filename="../core/report/record.py" />
<source>Site</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sitio</translation>
</message>
<message>
<location filename="../core/report/record.py" />
<source>SHA-256 of the samples' x, y and values</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SHA-256 de las coordenadas y valores de las muestras</translation>
</message>
<message>
<location filename="../core/report/record.py" />
<source>Files go by their names alone, so run this in the folder of the inputs.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los archivos figuran solo por su nombre, así que ejecute esto en la carpeta de las entradas.</translation>
</message>
<message>
<location filename="../core/report/record.py" />
<source>{name} was a selection, a temporary layer or a source that its name does not reopen. Save it as {file} first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} era una selección, una capa temporal o una fuente que no se reabre por su nombre. Guárdela antes como {file}.</translation>
</message>
<message>
<location filename="../core/report/record.py" />
<source>If you lack the realizations, this makes them again. Give each OUTPUT to the command above.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Si no tiene las realizaciones, esto las vuelve a generar. Pase cada OUTPUT al comando anterior.</translation>
</message>
<message>
<location filename="../core/report/record.py" />
<source>The model file</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El archivo del modelo</translation>
</message>
<message>
<location filename="../core/report/record.py" />
<source>The log</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El registro</translation>
</message>
<message>
<location filename="../core/report/record.py" />
<source>The same for Windows, in the OSGeo4W Shell</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lo mismo para Windows, en OSGeo4W Shell</translation>
</message>
<message>
<location filename="../core/report/samples.py" />
<source>Non-detects</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valores no detectados</translation>
</message>
<message>
<location filename="../core/report/samples.py" />
<source>Minimum</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mínimo</translation>
</message>
<message>
<location filename="../core/report/samples.py" />
<source>Median</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mediana</translation>
</message>
<message>
<location filename="../core/report/samples.py" />
<source>Measured {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Medidas {threshold}</translation>
</message>
<message>
<location filename="../core/report/samples.py" />
<source>These figures count non-detects and other intervals at their limits.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estas cifras cuentan los valores no detectados y otros intervalos en sus límites.</translation>
</message>
<message>
<location filename="../core/report/samples.py" />
<source>Rows</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Filas</translation>
</message>
<message>
<location filename="../core/report/samples.py" />
<source>What happened</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Qué ocurrió</translation>
</message>
<message>
<location filename="../core/report/samples.py" />
<source>No row was left out or changed.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se omitió ni se modificó ninguna fila.</translation>
</message>
<message>
<location filename="../core/report/variogram_plots.py" />
<source>90% of the averaged models</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>90% de los modelos promediados</translation>
</message>
<message>
<location filename="../core/report/variogram_plots.py" />
<source>semivariance</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>semivarianza</translation>
</message>
<message>
<location filename="../core/report/variogram_plots.py" />
<source>lag east</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>separación hacia el este</translation>
</message>
<message>
<location filename="../core/report/variogram_plots.py" />
<source>lag north</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>separación hacia el norte</translation>
</message>
<message>
<location filename="../core/report/variogram_plots.py" />
<source>variogram map</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>mapa variográfico</translation>
</message>
<message>
<location filename="../core/report/variogram_plots.py" />
<source>all directions</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>omnidireccional</translation>
</message>
<message>
<location filename="../core/report/variogram_plots.py" />
<source>azimuth {azimuth:.0f}°</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>acimut {azimuth:.0f}°</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>{mean} (90% interval {low} to {high})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{mean} (intervalo del 90%: de {low} a {high})</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>{hits} of {trials} {trials:realization|realizations}, too few to tell</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{hits} de {trials} {trials:realización|realizaciones}, muy pocas para concluir</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>below {bound:.2g}% (none of {trials} realizations)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>menor que {bound:.2g}% (ninguna de {trials} realizaciones)</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>above {bound:.4g}% (all {trials} realizations)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>mayor que {bound:.4g}% (las {trials} realizaciones)</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>{percent:.3g}% (Monte Carlo error ±{error:.2g})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{percent:.3g}% (error de Monte Carlo ±{error:.2g})</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>cubic map units</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>unidades de mapa al cubo</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>ha</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ha</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>square map units</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>unidades de mapa al cuadrado</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>area</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>superficie</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>volume</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>volumen</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>Probability: {subject} {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad: {subject} {threshold}</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>With {count} {count:realization|realizations}, a probability has a Monte Carlo error of up to ±{error:.2g}. A probability of 0 means below {bound:.2g}, not impossible.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con {count} {count:realización|realizaciones}, una probabilidad tiene un error de Monte Carlo de hasta ±{error:.2g}. Una probabilidad de 0 significa menor que {bound:.2g}, no imposible.</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>The {statistic} is over points {size:g} apart{samples}; closer points would make it more extreme.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El {statistic} se toma sobre puntos separados {size:g}{samples}; con puntos más próximos sería más extremo.</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source> and the samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation> y sobre las muestras</translation>
</message>
<message>
<location filename="../core/report/wording.py" />
<source>map units</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>unidades de mapa</translation>
</message>
<message>
<location filename="../core/samples/cleaning.py" />
<source>The rows have no points. Turn a table into points with 'Import samples' first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas no tienen puntos. Convierta antes la tabla en puntos con 'Importar muestras'.</translation>
</message>
<message>
<location filename="../core/samples/cleaning.py" />
<source>No row has both a point and a value in '{field}'. Check the field.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna fila tiene a la vez un punto y un valor en '{field}'. Revise el campo.</translation>
</message>
<message>
<location filename="../core/samples/cleaning.py" />
<source>left out: no geometry</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se omite: sin geometría</translation>
</message>
<message>
<location filename="../core/samples/cleaning.py" />
<source>left out: no depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se omite: sin profundidad</translation>
</message>
<message>
<location filename="../core/samples/cleaning.py" />
<source>multipoint: the value counts at each of its points</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>multipunto: el valor cuenta en cada uno de sus puntos</translation>
</message>
<message>
<location filename="../core/samples/cleaning.py" />
<source>'{field}' only numbers the rows. Choose the measured variable as FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{field}' solo numera las filas. Elija la variable medida como FIELD.</translation>
</message>
<message>
<location filename="../core/samples/cleaning.py" />
<source>Row {row} is a {kind}. Samples must be points.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fila {row} es de tipo {kind}. Las muestras deben ser puntos.</translation>
</message>
<message>
<location filename="../core/samples/cleaning.py" />
<source>Row {row} needs a weight above 0.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fila {row} necesita un peso mayor que 0.</translation>
</message>
<message>
<location filename="../core/samples/cleaning.py" />
<source>Row {row} needs a measurement error of 0 or more; 0 is exact.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fila {row} necesita un error de medición de 0 o más; 0 significa exacta.</translation>
</message>
<message>
<location filename="../core/samples/conditions.py" />
<source>This model takes no composite samples. Leave COMPOSITES empty.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Este modelo no admite muestras compuestas. Deje COMPOSITES vacío.</translation>
</message>
<message>
<location filename="../core/samples/conditions.py" />
<source>This model takes no measurement errors. Leave them empty.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Este modelo no admite errores de medición. Déjelos vacíos.</translation>
</message>
<message>
<location filename="../core/samples/conditions.py" />
<source>This model takes no covariates. Leave them empty.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Este modelo no admite covariables. Déjelas vacías.</translation>
</message>
<message>
<location filename="../core/samples/conditions.py" />
<source>{rows:Row|Rows} {rows} of '{field}' {rows:is an interval|are intervals}, such as non-detects, which only Gaussian models can take. Use one, or set NON_DETECTS=half to put half of each detection limit in their place, at the risk of a bias.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} de '{field}' {rows:es un intervalo|son intervalos}, como los valores no detectados, que solo admiten los modelos gaussianos. Use uno, o ponga NON_DETECTS=half para sustituirlos por la mitad de cada límite de detección, con riesgo de sesgo.</translation>
</message>
<message>
<location filename="../core/samples/declustering.py" />
<source>By cells</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por celdas</translation>
</message>
<message>
<location filename="../core/samples/declustering.py" />
<source>By polygons of influence</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por polígonos de influencia</translation>
</message>
<message>
<location filename="../core/samples/declustering.py" />
<source>The declustering cell must be a size above zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La celda de desagrupamiento debe tener un tamaño mayor que cero.</translation>
</message>
<message>
<location filename="../core/samples/duplicates.py" />
<source>Take the minimum</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tomar el mínimo</translation>
</message>
<message>
<location filename="../core/samples/duplicates.py" />
<source>Stop with an error</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Detenerse con un error</translation>
</message>
<message>
<location filename="../core/samples/duplicates.py" />
<source>Rows {groups} share a place but not a category, and categories have no mean. Correct them, or choose DUPLICATES=first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas {groups} comparten ubicación pero no categoría, y las categorías no tienen media. Corríjalas, o elija DUPLICATES=first.</translation>
</message>
<message>
<location filename="../core/samples/duplicates.py" />
<source>Rows {groups} share a place. Correct them, or choose a DUPLICATES rule.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas {groups} comparten ubicación. Corríjalas, o elija una regla en DUPLICATES.</translation>
</message>
<message>
<location filename="../core/samples/duplicates.py" />
<source>Rows {groups} share a place, and were merged by the rule '{rule}'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas {groups} comparten ubicación y se fusionaron con la regla '{rule}'.</translation>
</message>
<message>
<location filename="../core/samples/duplicates.py" />
<source>one category</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>una sola categoría</translation>
</message>
<message>
<location filename="../core/samples/duplicates.py" />
<source>same place: merged to {value} ({rule})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>misma ubicación: se fusionan en {value} ({rule})</translation>
</message>
<message>
<location filename="../core/samples/duplicates.py" />
<source>Rows {rows} share a place, and their limits have no mean. Correct them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas {rows} comparten ubicación, y sus límites no tienen media. Corríjalas.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>An interval below the limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un intervalo bajo el límite</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>Half the limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La mitad del límite</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>The limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El límite</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>A detection limit ({limit:g}) lies above the threshold ({threshold:g}). Such samples cannot tell which side they are on, so near them the answer rests on the model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un límite de detección ({limit:g}) está por encima del umbral ({threshold:g}). Esas muestras no indican de qué lado están, así que cerca de ellas la respuesta depende del modelo.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>Some samples are only known to exceed {limit:g}, which lies below the threshold ({threshold:g}). Near them the answer rests on the model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De algunas muestras solo se sabe que superan {limit:g}, que está por debajo del umbral ({threshold:g}). Cerca de ellas la respuesta depende del modelo.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>Non-detects count as</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores no detectados cuentan como</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>'interval' uses only that the value lies below the limit. The others put a number in its place, which biases the maps; they are for models that cannot take intervals.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'interval' solo usa que el valor está por debajo del límite. Las demás opciones ponen un número en su lugar, lo que sesga los mapas; son para modelos que no admiten intervalos.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>In the data's unit, for rows such as ND that state none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En la unidad de los datos, para filas como ND que no indican ninguno.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>Detection limit, by sample</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Límite de detección, por muestra</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>A field with each row's limit, in the data's unit. Empty: one with a name such as RL or LOD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un campo con el límite de cada fila, en la unidad de los datos. Vacío: uno con un nombre como RL o LOD.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>Flag of non-detects</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Marca de valores no detectados</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>A field with qualifiers such as &lt;, U, R or &gt;, or with 1 and 0. Empty: find it by its name or its contents. The value's own field says that there is none.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un campo con calificadores como &lt;, U, R o &gt;, o con 1 y 0. Vacío: se busca por su nombre o su contenido. El propio campo del valor indica que no hay ninguno.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>DETECTION_LIMIT must be a number.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>DETECTION_LIMIT debe ser un número.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>{name} is not used: no row of '{field}' is marked as a non-detect, by its text or a FLAG_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} no se usa: ninguna fila de '{field}' está marcada como no detectada, ni por su texto ni por un FLAG_FIELD.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>below a limit: taken as an interval</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por debajo de un límite: se toma como intervalo</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>below a limit: replaced by half of it</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por debajo de un límite: se sustituye por su mitad</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>below a limit: replaced by it</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por debajo de un límite: se sustituye por él</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>below a limit: replaced by zero</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por debajo de un límite: se sustituye por cero</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>above a limit: taken as an interval</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por encima de un límite: se toma como intervalo</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>above a limit: replaced by it</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por encima de un límite: se sustituye por él</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>left out: a code for a missing value</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se omite: un código de valor faltante</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>left out: flagged as rejected</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se omite: marcado como rechazado</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>The limits of '{field}' are read from {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los límites de '{field}' se leen de {names}.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>FLAG_MEANING needs a FLAG_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>FLAG_MEANING requiere un FLAG_FIELD.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>The flags of '{field}' are read from {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las marcas de '{field}' se leen de {names}.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>Row {row} is marked as both below and above a limit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fila {row} está marcada a la vez como por debajo y por encima de un límite.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>{rows:Row|Rows} {rows} of '{field}' {rows:is|are} beyond a limit that is not stated. Give DETECTION_LIMIT or LIMIT_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} de '{field}' {rows:queda|quedan} más allá de un límite que no se indica. Indique DETECTION_LIMIT o LIMIT_FIELD.</translation>
</message>
<message>
<location filename="../core/samples/measurements.py" />
<source>{rows:Row|Rows} {rows} of '{field}' {rows:is|are} empty, zero or equal to the limit in '{limits}'. If that means not detected, give '{limits}' as LIMIT_FIELD. If not, give '{field}' itself as FLAG_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} de '{field}' {rows:está vacía, es cero o iguala|están vacías, son cero o igualan} el límite de '{limits}'. Si eso significa no detectado, indique '{limits}' como LIMIT_FIELD. Si no, indique el propio '{field}' como FLAG_FIELD.</translation>
</message>
<message>
<location filename="../core/samples/one_survey.py" />
<source>'{name}' names several substances ({names}), whose results all stand in '{field}'. Give only the rows of one as INPUT, or give each its own field with 'Import laboratory results' (importlab). If they are one variable, choose a DUPLICATES rule.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' nombra varias sustancias ({names}), cuyos resultados están todos en '{field}'. Indique como INPUT solo las filas de una, o dé a cada una su propio campo con 'Importar resultados de laboratorio' (importlab). Si son una sola variable, elija una regla DUPLICATES.</translation>
</message>
<message>
<location filename="../core/samples/one_survey.py" />
<source>but differ in '{name}'</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>pero difieren en '{name}'</translation>
</message>
<message>
<location filename="../core/samples/one_survey.py" />
<source>but differ in the Z of their points</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>pero difieren en la Z de sus puntos</translation>
</message>
<message>
<location filename="../core/samples/one_survey.py" />
<source>but their values lie far apart</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>pero sus valores son muy distintos</translation>
</message>
<message>
<location filename="../core/samples/one_survey.py" />
<source>Rows {groups} share a place, {reason}, so they are no repeats of one measurement. Give only the rows of one survey as INPUT, or choose a DUPLICATES rule to merge them. 'Import laboratory results' (importlab) can choose dates and depths, or keep one result for each place. This algorithm works in the plan, and 'Volume at risk from boreholes' (riskvolume) takes all depths.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas {groups} comparten lugar, {reason}, así que no son repeticiones de una medición. Indique como INPUT solo las filas de una campaña, o elija una regla DUPLICATES para unirlas. 'Importar resultados de laboratorio' (importlab) puede elegir fechas y profundidades, o conservar un resultado por lugar. Este algoritmo trabaja en planta, y 'Volumen en riesgo a partir de sondeos' (riskvolume) admite todas las profundidades.</translation>
</message>
<message>
<location filename="../core/samples/outliers.py" />
<source>{rows:Row|Rows} {rows} of '{field}' {rows:lies|lie} far from all other values, which run from {low:.4g} to {high:.4g}. With {rows:it|them} the samples' mean is {whole:.4g} and their standard deviation {spread:.4g}; without, {mean:.4g} and {deviation:.4g}. {rows:It is|They are} used as measured: check for a typing error, a wrong unit or a date.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{rows:La fila|Las filas} {rows} de '{field}' {rows:queda|quedan} lejos de todos los demás valores, que van de {low:.4g} a {high:.4g}. Con {rows:ella|ellas} la media de las muestras es {whole:.4g} y su desviación estándar {spread:.4g}; sin {rows:ella|ellas}, {mean:.4g} y {deviation:.4g}. {rows:Se usa|Se usan} tal cual: compruebe si hay un error de escritura, una unidad equivocada o una fecha.</translation>
</message>
<message>
<location filename="../core/samples/places.py" />
<source>Keep them</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Conservarlas</translation>
</message>
<message>
<location filename="../core/samples/places.py" />
<source>Drop far points</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Descartar los puntos lejanos</translation>
</message>
<message>
<location filename="../core/samples/places.py" />
<source>The coordinates, such as ({x:.10g}, {y:.10g}), suit {crs} only with x and y swapped. Swap them. If they are right, set SUSPECT_PLACES=keep.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las coordenadas, como ({x:.10g}, {y:.10g}), solo encajan en {crs} con x e y intercambiadas. Intercámbielas. Si son correctas, use SUSPECT_PLACES=keep.</translation>
</message>
<message>
<location filename="../core/samples/places.py" />
<source>The coordinates, such as ({x:.10g}, {y:.10g}), look like degrees, but their CRS is {crs}. Set it to the one they are in, such as EPSG:4326. If they are lengths, set SUSPECT_PLACES=keep.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las coordenadas, como ({x:.10g}, {y:.10g}), parecen grados, pero su SRC es {crs}. Asigne aquel en el que están, como EPSG:4326. Si son longitudes, use SUSPECT_PLACES=keep.</translation>
</message>
<message>
<location filename="../core/samples/places.py" />
<source>not set</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin definir</translation>
</message>
<message>
<location filename="../core/samples/places.py" />
<source>The coordinates, such as ({x:.10g}, {y:.10g}), look like kilometres, which {crs} does not use. Multiply them by 1000. If they are right, set SUSPECT_PLACES=keep.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las coordenadas, como ({x:.10g}, {y:.10g}), parecen kilómetros, que {crs} no usa. Multiplíquelas por 1000. Si son correctas, use SUSPECT_PLACES=keep.</translation>
</message>
<message>
<location filename="../core/samples/qualifiers.py" />
<source>Below the limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Bajo el límite</translation>
</message>
<message>
<location filename="../core/samples/qualifiers.py" />
<source>Above the limit</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sobre el límite</translation>
</message>
<message>
<location filename="../core/samples/qualifiers.py" />
<source>The rows that '{field}' marks with 1 or yes have higher values than the others. Set FLAG_MEANING to say whether they are detected, below a limit or above one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las filas que '{field}' marca con 1 o sí tienen valores más altos que las demás. Indique con FLAG_MEANING si son detectadas, están bajo un límite o sobre él.</translation>
</message>
<message>
<location filename="../core/samples/qualifiers.py" />
<source>Row {row} has the flag '{text}' in '{field}', which is not known. Write U or &lt; for a non-detect and R for a rejected result, or choose another FLAG_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La fila {row} tiene la marca '{text}' en '{field}', que no se conoce. Escriba U o &lt; para un valor no detectado y R para un resultado rechazado, o elija otro FLAG_FIELD.</translation>
</message>
<message>
<location filename="../core/samples/qualifiers.py" />
<source>'{name}' seems to flag non-detects, but it is unclear which rows of '{field}' it means. If it flags them, give it as FLAG_FIELD, with its FLAG_MEANING. If not, give '{field}' itself as FLAG_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' parece marcar valores no detectados, pero no está claro a qué filas de '{field}' se refiere. Si los marca, indíquelo como FLAG_FIELD, con su FLAG_MEANING. Si no, indique el propio '{field}' como FLAG_FIELD.</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>{value:.4g} for {name}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{value:.4g} para {name}</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>{chains} pilot chains of {sweeps} sweeps {verdict}: R̂ is {deciding}. For information only, it is {others}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{chains} cadenas piloto de {sweeps} barridos {verdict}: R̂ es {deciding}. Solo a título informativo, es {others}.</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>converged</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>convergieron</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>did not converge</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>no convergieron</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>The chains have not converged in {sweeps} sweeps: R̂ is {value:.3f}, and should be at most {limit}. The samples are honoured, but the probabilities between them may be off. Raise MAX_SWEEPS, and see whether the results change.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las cadenas no han convergido en {sweeps} barridos: R̂ es {value:.3f}, y debería ser como máximo {limit}. Las muestras se respetan, pero las probabilidades entre ellas pueden ser erróneas. Aumente MAX_SWEEPS y vea si cambian los resultados.</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>Those chains ran under the fitted parameters. Each realization goes on from one of their states for {sweeps} sweeps under its own.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esas cadenas usaron los parámetros ajustados. Cada realización continúa desde uno de sus estados durante {sweeps} barridos con los suyos propios.</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>Each realization has a chain of its own.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada realización tiene su propia cadena.</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>Each chain gives {count} {count:realization|realizations}, from states far apart. They are not quite independent, so Monte Carlo errors can be a little larger than stated. REALIZATIONS_PER_CHAIN=1 avoids this.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada cadena da {count} {count:realización|realizaciones}, de estados muy separados. No son del todo independientes, así que los errores de Monte Carlo pueden ser algo mayores que los indicados. REALIZATIONS_PER_CHAIN=1 lo evita.</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>Markov chains</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cadenas de Markov</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>Longest chain (sweeps)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cadena más larga (barridos)</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>Any Markov chains run ever longer until they agree, up to this length, of 100 or more.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las cadenas de Markov, si las hay, se alargan hasta que concuerdan, como máximo hasta esta longitud, de 100 o más.</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>Realizations from each chain</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones de cada cadena</translation>
</message>
<message>
<location filename="../core/sampling/chains.py" />
<source>1 makes them fully independent, and is the slowest. Empty: as few as the chains' cost allows.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>1 las hace totalmente independientes, y es lo más lento. Vacío: tan pocas como permita el costo de las cadenas.</translation>
</message>
<message>
<location filename="../core/sampling/cluster.py" />
<source>A worker has CondSim {version}. Install the client's version on it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un nodo de trabajo tiene CondSim {version}. Instale en él la versión del cliente.</translation>
</message>
<message>
<location filename="../core/sampling/cluster.py" />
<source>client must be a dask.distributed.Client that is open, and not asynchronous.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>client debe ser un dask.distributed.Client abierto y no asíncrono.</translation>
</message>
<message>
<location filename="../core/sampling/cluster.py" />
<source>The realizations are drawn on a Dask cluster, which now has {count} threads.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones se generan en un clúster de Dask, que ahora tiene {count} hilos.</translation>
</message>
<message>
<location filename="../core/sampling/cluster.py" />
<source>The cluster could not draw the realizations. Check that it runs, and that its workers have enough memory. Dask says: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El clúster no pudo generar las realizaciones. Compruebe que funciona y que sus nodos de trabajo tienen memoria suficiente. Dask dice: {cause}</translation>
</message>
<message>
<location filename="../core/sampling/cluster.py" />
<source>Install CondSim {version} on every worker: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Instale CondSim {version} en todos los nodos de trabajo: {cause}</translation>
</message>
<message>
<location filename="../core/sampling/cluster.py" />
<source>the client is closed</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>el cliente está cerrado</translation>
</message>
<message>
<location filename="../core/sampling/hamiltonian.py" />
<source>{share:.1%} of the Hamiltonian moves reached the limit on bounces, and gave way to slower Gibbs steps. Close samples differ more than the model allows. A nugget helps.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El {share:.1%} de los movimientos hamiltonianos alcanzó el límite de rebotes y dio paso a iteraciones de Gibbs, más lentas. Hay muestras cercanas que difieren más de lo que el modelo permite. Un efecto pepita ayuda.</translation>
</message>
<message>
<location filename="../core/sampling/stream.py" />
<source>The realizations will take about {count:,} more {count:minute|minutes}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones tardarán cerca de {count:,} {count:minuto|minutos} más.</translation>
</message>
<message>
<location filename="../core/space/crs.py" />
<source>The datum grid between {source} and {target} could not be fetched, so places are shifted without it, and may be {error} off. Install the grid, or give every input in one CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se pudo obtener la rejilla de datum entre {source} y {target}, así que los lugares se desplazan sin ella y pueden tener un error de {error}. Instale la rejilla o dé todas las entradas en un mismo SRC.</translation>
</message>
<message>
<location filename="../core/space/crs.py" />
<source>tens of metres</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>decenas de metros</translation>
</message>
<message>
<location filename="../core/space/crs.py" />
<source>The point ({x:.10g}, {y:.10g}) lies far outside the region that {crs} is meant for. Check the CRS, and that x and y are not swapped.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El punto ({x:.10g}, {y:.10g}) queda muy lejos de la región para la que está pensado {crs}. Revise el SRC, y que x e y no estén intercambiadas.</translation>
</message>
<message>
<location filename="../core/space/crs.py" />
<source>The point ({x:.10g}, {y:.10g}) cannot be in {crs}. Check the layer's CRS, and that x and y are not swapped.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El punto ({x:.10g}, {y:.10g}) no puede estar en {crs}. Revise el SRC de la capa, y que x e y no estén intercambiadas.</translation>
</message>
<message>
<location filename="../core/space/grid.py" />
<source>No grid can cover {bounds}. Check the extent and the coordinates.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna malla puede cubrir {bounds}. Revise la extensión y las coordenadas.</translation>
</message>
<message>
<location filename="../core/space/grid.py" />
<source>The grid would have {columns} × {rows} × {levels} cells, and the limit is {limit:,} in all. Use a larger CELL_SIZE or CELL_HEIGHT.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La malla tendría {columns} × {rows} × {levels} celdas, y el límite es {limit:,} en total. Use un CELL_SIZE o un CELL_HEIGHT mayor.</translation>
</message>
<message>
<location filename="../core/space/grid.py" />
<source>A cell or block size must be a number above zero, not {size:g}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El tamaño de celda o de bloque debe ser un número mayor que cero, no {size:g}.</translation>
</message>
<message>
<location filename="../core/space/grid.py" />
<source>A cell or block size of {size:g} is too large to compute with.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un tamaño de celda o de bloque de {size:g} es demasiado grande para el cálculo.</translation>
</message>
<message>
<location filename="../core/space/grid.py" />
<source>far too many</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>demasiadas</translation>
</message>
<message>
<location filename="../core/space/grid.py" />
<source>A size of {size:g} gives {count} cells, and the limit is {limit:,} in all. Try {suggestion:g}, or a smaller extent.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un tamaño de {size:g} da {count} celdas, y el límite es {limit:,} en total. Pruebe con {suggestion:g}, o con una extensión menor.</translation>
</message>
<message>
<location filename="../core/space/ground.py" />
<source>{crs} distorts lengths: on the ground, a cell measures about {width:.4g} × {height:.4g}. Areas and lengths in the results are those on the ground. Cell and block sizes are in map units.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{crs} distorsiona las longitudes: sobre el terreno, una celda mide unos {width:.4g} × {height:.4g}. Las áreas y longitudes de los resultados son las del terreno. Los tamaños de celda y de bloque están en unidades de mapa.</translation>
</message>
<message>
<location filename="../core/space/ground.py" />
<source>The data have no CRS, so they cannot be projected to {crs}. Assign their CRS first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los datos no tienen SRC, así que no se pueden proyectar a {crs}. Asígneles antes su SRC.</translation>
</message>
<message>
<location filename="../core/space/ground.py" />
<source>The samples span too much of the earth for one plane. Check their coordinates and CRS, select a region, or choose a TARGET_CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras abarcan demasiada superficie terrestre para un solo plano. Revise sus coordenadas y su SRC, seleccione una región o elija un TARGET_CRS.</translation>
</message>
<message>
<location filename="../core/space/ground.py" />
<source>{crs} distorts lengths, so the work is done in {utm}, in metres.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{crs} distorsiona las longitudes, así que se trabaja en {utm}, en metros.</translation>
</message>
<message>
<location filename="../core/space/ground.py" />
<source>an equal-area plane around {east:.0f}°, {north:.0f}°</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un plano equivalente en torno a {east:.0f}°, {north:.0f}°</translation>
</message>
<message>
<location filename="../core/space/levels.py" />
<source>depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>profundidad</translation>
</message>
<message>
<location filename="../core/space/levels.py" />
<source>elevation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cota</translation>
</message>
<message>
<location filename="../core/space/levels.py" />
<source>A grid has 1 to {most:,} levels, of a CELL_HEIGHT above zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una malla tiene de 1 a {most:,} niveles, con un CELL_HEIGHT mayor que cero.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Meuse samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras del Mosa</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Meuse distance to the river</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Distancia al río Mosa</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>These are metals in the topsoil of a flood plain, in mg/kg; the colours show zinc. Next, open 'Risk map from samples', and choose the value zinc, the threshold 500 and the site boundary.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Son metales en el suelo superficial de una llanura aluvial, en mg/kg; los colores muestran el zinc. A continuación, abra 'Mapa de riesgo a partir de muestras' y elija el valor zinc, el umbral 500 y el límite del sitio.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Meuse boundary</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Límite del sitio del Mosa</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Meuse locations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lugares del Mosa</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Laboratory results</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Resultados de laboratorio</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Table of limits</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tabla de límites</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>This is a made-up laboratory export of the Meuse samples. Next, open 'Import laboratory results', and give it the results, the locations and the limits.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esta es una exportación de laboratorio inventada de las muestras del Mosa. A continuación, abra 'Importar resultados de laboratorio', e indique los resultados, los lugares y los límites.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Seabed soundings</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sondeos del fondo marino</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Cable route</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ruta del cable</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>These are made-up soundings, in metres. Next, open 'Simulate a Gaussian field' and choose the value elevation. Then give the realizations and the route to 'Length of draped lines'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Son sondeos ficticios, en metros. A continuación, abra 'Simular un campo gaussiano' y elija el valor elevation. Después pase las realizaciones y la ruta a 'Longitud de líneas sobre el relieve'.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Jura samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras del Jura</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>These are rock types, land uses and metals in mg/kg. Next, open 'Simulate categories (plurigaussian)', and choose the category Rock.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Son tipos de roca, usos del suelo y metales en mg/kg. A continuación, abra 'Simular categorías (plurigaussiano)' y elija la categoría Rock.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Coal ash samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras de ceniza en carbón</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>This is the percentage of ash in a coal seam, on a grid with no CRS. Next, open 'Explore the samples'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Es el porcentaje de ceniza en una capa de carbón, en una malla sin SRC. A continuación, abra 'Explorar las muestras'.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Cook Farm horizons</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Horizontes de Cook Farm</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>These are soil horizons, with depths in metres. Next, open 'Volume at risk from boreholes', and ask where pH is below 5.5.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Son horizontes de suelo, con profundidades en metros. A continuación, abra 'Volumen en riesgo a partir de sondeos', y pregunte dónde el pH es menor que 5.5.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Add example data</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Añadir datos de ejemplo</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>example, demo, tutorial, meuse, jura, seabed, coal</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ejemplo, demostración, tutorial, meuse, mosa, jura, fondo marino, carbón</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Adds a small data set to the project, to try CondSim on. The log says what to do next.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Añade al proyecto un pequeño conjunto de datos para probar CondSim. El registro indica qué hacer después.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>meuse: 155 topsoil samples of a flood plain, with metals in mg/kg, the site boundary and the distance to the river. From Rikken and van Rijn (1993).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>meuse: 155 muestras de suelo superficial de una llanura aluvial, con metales en mg/kg, el límite del sitio y la distancia al río. De Rikken y van Rijn (1993).</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>laboratory: the same samples as a made-up laboratory export, with their locations and a table of limits.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>laboratory: las mismas muestras como una exportación de laboratorio inventada, con sus lugares y una tabla de límites.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>seabed: 300 made-up soundings, in metres, and a cable route.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>seabed: 300 sondeos ficticios, en metros, y la ruta de un cable.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>jura: 259 soil samples with rock types, and metals in mg/kg. From Atteia, Dubois and Webster (1994).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>jura: 259 muestras de suelo con tipos de roca, y metales en mg/kg. De Atteia, Dubois y Webster (1994).</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>coalash: 208 percentages of ash in a coal seam, with no CRS. From Gomez and Hazen (1970).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>coalash: 208 porcentajes de ceniza en una capa de carbón, sin SRC. De Gomez y Hazen (1970).</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>cookfarm: 1,050 soil horizons in 183 profiles, with pH and bulk density. From Gasch and others (2015).</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cookfarm: 1 050 horizontes de suelo en 183 perfiles, con pH y densidad aparente. De Gasch y otros (2015).</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>The layers are copies. Save them to files if you want to keep them with the project.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las capas son copias. Guárdelas en archivos si quiere conservarlas con el proyecto.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Data set</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Conjunto de datos</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>'meuse' is a contaminated site, 'laboratory' its export, 'seabed' a cable route, 'jura' rock types, 'coalash' a mine and 'cookfarm' soil profiles.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'meuse' es un sitio contaminado, 'laboratory' su exportación, 'seabed' la ruta de un cable, 'jura' tipos de roca, 'coalash' una mina y 'cookfarm' perfiles de suelo.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Meuse: a contaminated site</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Meuse: un sitio contaminado</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Meuse, as a laboratory export</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mosa, como exportación de laboratorio</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Seabed: a cable route</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fondo marino: la ruta de un cable</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Jura: rock types</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Jura: tipos de roca</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Coal ash: a mine</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ceniza de carbón: una mina</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Cook Farm: soil profiles</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cook Farm: perfiles de suelo</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>The points, with their measured values.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los puntos, con sus valores medidos.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>A line to drape. Only 'seabed' has one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una línea para tender sobre el relieve. Solo 'seabed' la tiene.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>The ground to map. Only 'meuse' and 'laboratory' have one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El terreno que se cartografía. Solo 'meuse' y 'laboratory' lo tienen.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>Covariate</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Covariable</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>The distance to the river, scaled from 0 to 1. Only 'meuse' has one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La distancia al río, escalada de 0 a 1. Solo 'meuse' la tiene.</translation>
</message>
<message>
<location filename="../core/studies/exampledata.py" />
<source>A table. Only 'laboratory' has one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una tabla. Solo 'laboratory' la tiene.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Where the samples are, and their values</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Dónde están las muestras, y sus valores</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Declustering gives crowded samples less weight, so that the histogram stands for the whole site.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El desagrupamiento da menos peso a las muestras agrupadas, para que el histograma represente todo el sitio.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Raw</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sin ponderar</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Declustered</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con desagrupamiento</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>In this report's plots and figures, {count} {count:interval stands at its|intervals stand at their} {count:limit|limits}. The model takes {count:it as a bound|them as bounds}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En los gráficos y cifras de este informe, {count} {count:intervalo figura en su límite|intervalos figuran en sus límites}. El modelo {count:lo toma como cota|los toma como cotas}.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Variograms</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variogramas</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>A variogram shows how unlike two samples are, by their distance. These are of the transformed values ({transform}), less their trend. Small numbers count pairs.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un variograma muestra cuánto difieren dos muestras según su distancia. Estos son de los valores transformados ({transform}), sin su tendencia. Los números pequeños cuentan pares.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>On the variogram map, a valley through the centre is the direction in which values change most slowly.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En el mapa variográfico, un valle que pasa por el centro es la dirección en la que los valores cambian más despacio.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Pairs within 22.5° of each direction, clockwise from north.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Pares a menos de 22.5° de cada dirección, en sentido horario desde el norte.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>if Gaussian</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>si fuera gaussiano</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>{level:.0%} quantile: {limit}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cuantil {level:.0%}: {limit}</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Do extreme values keep together?</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>¿Se agrupan los valores extremos?</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Indicator variograms: half the share of pairs on opposite sides of a quartile. Dots below the line at short distances mean that such values cluster more than in a Gaussian field.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variogramas de indicadores: la mitad de la fracción de pares que quedan a distinto lado de un cuartil. Los puntos bajo la línea a distancias cortas indican que esos valores se agrupan más que en un campo gaussiano.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Half the mean of |difference| to the power 0.5, 1 and 2, in normal scores. Dots below the line at the low orders mean even patches with sharp edges.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La mitad de la media de |diferencia| elevada a 0.5, 1 y 2, en puntuaciones normales. Los puntos bajo la línea en los órdenes bajos indican manchas uniformes de bordes nítidos.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Advice</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Recomendaciones</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Extremes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Extremos</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>The other algorithms make the first two choices by themselves, unless you overrule them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los demás algoritmos toman por sí solos las dos primeras decisiones, salvo que usted indique otra cosa.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>raw</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin ponderar</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>declustered</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>con desagrupamiento</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Explore the samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Explorar las muestras</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>histogram, variogram, declustering, anisotropy, advice</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>histograma, variograma, desagrupamiento, anisotropía, recomendaciones</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>Shows the samples' map, histogram and variograms, and advises on a model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Presenta el mapa, el histograma y los variogramas de las muestras, y recomienda un modelo.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>The advice covers the transform, anisotropy, a trend, and whether high values cluster more than a Gaussian model allows. A transform or variogram that you give is plotted, and leaves the advice as it is.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las recomendaciones abarcan la transformación, la anisotropía, la tendencia, y si los valores altos se agrupan más de lo que permite un modelo gaussiano. La transformación o el variograma que usted indique se dibujan, y no cambian las recomendaciones.</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>p-value of a linear trend</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valor p de una tendencia lineal</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>p-value of the clustering of high values</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valor p del agrupamiento de los valores altos</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>A first look at {variable}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un primer vistazo a {variable}</translation>
</message>
<message>
<location filename="../core/studies/explore.py" />
<source>The profile with depth.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El perfil con la profundidad.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>{name} has no column such as {usual} among {names}. Rename it, or name it under the advanced parameters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} no tiene ninguna columna como {usual} entre {names}. Cámbiele el nombre, o indíquela en los parámetros avanzados.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>no number in '{name}'</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin número en '{name}'</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Empty: guess it from its name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Vacío: deducirla de su nombre.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Import drill holes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Importar sondeos</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>3d, boreholes, collar, survey, assay, desurvey, minimum curvature</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>3d, sondeos, collar, desviación, ensayo, trayectoria, curvatura mínima</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Turns tables of collars, surveys and assays into a point at the middle of each interval.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Convierte tablas de collares, desviaciones y ensayos en un punto en el centro de cada intervalo.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Holes bend between their survey stations by minimum curvature. Depths and elevations must be in the unit of the coordinates. An interval without an assay stays empty, and is never taken as zero.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los sondeos se curvan entre sus estaciones por curvatura mínima. Las profundidades y las cotas deben estar en la unidad de las coordenadas. Un intervalo sin ensayo queda vacío, y nunca se toma como cero.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Rows imported</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Filas importadas</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Assays</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ensayos</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>A table with the hole, from, to and the values.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una tabla con el sondeo, desde, hasta y los valores.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Collars</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Collares</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>A table with each hole's x, y and elevation.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una tabla con la x, la y y la cota de cada sondeo.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Surveys</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Desviaciones</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>A table with the hole, depth, azimuth and dip. Empty: the collars' own, or else straight down.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una tabla con el sondeo, la profundidad, el acimut y la inclinación. Vacío: los de los collares, o si no verticales.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Dips that point down are</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las inclinaciones hacia abajo son</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>'auto' takes the sign that all dips share, and stops if they differ.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' toma el signo que comparten todas las inclinaciones, y se detiene si difieren.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Positive</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Positivas</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Negative</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Negativas</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Column of the hole</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna del sondeo</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Column of the collar's elevation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de la cota del collar</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Column of the interval's top</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna del techo del intervalo</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Column of the interval's bottom</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna del fondo del intervalo</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Points with place, depth_from, depth_to, elevation and the assays.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntos con place, depth_from, depth_to, elevation y los ensayos.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>The collars are in degrees, and holes need lengths. Project them first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los collares están en grados, y los sondeos necesitan longitudes. Proyéctelos primero.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>no coordinates, so no point</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin coordenadas, y por tanto sin punto</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>a second collar of one hole</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un segundo collar de un sondeo</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>a hole that COLLARS lacks</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un sondeo que falta en COLLARS</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>a negative depth, or a top below the bottom</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>una profundidad negativa, o un techo por debajo del fondo</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>overlaps the interval before it</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>se solapa con el intervalo anterior</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>Imported {count:,} {count:interval|intervals} in {holes:,} {holes:hole|holes}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Importación de {count:,} {count:intervalo|intervalos} en {holes:,} {holes:sondeo|sondeos}.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>{count:,} {count:has|have} no assay, and {count:stays|stay} empty.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count:,} no {count:tiene|tienen} ensayo, y {count:queda vacío|quedan vacíos}.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>There are no SURVEYS, so every hole runs straight down.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No hay SURVEYS, así que todos los sondeos son verticales.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>a dip beyond 90°, or a negative depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>una inclinación de más de 90°, o una profundidad negativa</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>no survey, so the hole runs straight down</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin desviación medida, así que el sondeo es vertical</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>a dip of the other sign. Say in DOWN which sign points down</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>una inclinación del otro signo. Indique en DOWN qué signo apunta hacia abajo</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>a dip of 0 is level, and may be meant as straight down. Correct it, or give DOWN</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>una inclinación de 0 es horizontal, y quizá quiere decir vertical. Corríjala, o indique DOWN</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>A dip of {dip} is straight down.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una inclinación de {dip} es vertical hacia abajo.</translation>
</message>
<message>
<location filename="../core/studies/importdrillholes.py" />
<source>a second direction at one depth, which is left out</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>una segunda dirección a una misma profundidad, que se omite</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Import laboratory results</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Importar resultados de laboratorio</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>laboratory, export, certificate, EQuIS, ESdat, AGS, GWSDAT, water quality, screening, units</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>laboratorio, exportación, certificado, EQuIS, ESdat, AGS, GWSDAT, calidad del agua, límites, unidades</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Turns a laboratory's export into points with a field for each analyte, and screens them against limits.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Convierte la exportación de un laboratorio en puntos con un campo por analito, y los compara con límites.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>It reads long and wide tables, certificates with the samples across the columns, AGS4 files, and the exports of EQuIS, ESdat, GWSDAT and the Water Quality Portal. The coordinates may be in another table or layer.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lee tablas largas y anchas, certificados con las muestras en las columnas, archivos AGS4, y las exportaciones de EQuIS, ESdat, GWSDAT y el Water Quality Portal. Las coordenadas pueden estar en otra tabla o capa.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Non-detects keep their limits, and each analyte gets one unit. Blanks, spikes, rejected results and places without coordinates are left out, and the report lists them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los valores no detectados conservan sus límites, y cada analito recibe una sola unidad. Los blancos, las muestras fortificadas, los resultados rechazados y los lugares sin coordenadas se omiten, y el informe los enumera.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>A CSV, Excel or AGS4 file, as the laboratory delivered it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un archivo CSV, Excel o AGS4, tal como lo entregó el laboratorio.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Locations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ubicaciones</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Points, or a table with coordinates, that name the places. Empty: the results have the coordinates.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntos, o una tabla con coordenadas, que nombran los lugares. Vacío: los resultados tienen las coordenadas.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Table of samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tabla de muestras</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Gives each sample's place, date, depth and type, as the sample file of ESdat or EQuIS does.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Da el lugar, la fecha, la profundidad y el tipo de cada muestra, como el archivo de muestras de ESdat o EQuIS.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Results of a place</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Resultados de un lugar</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>'all' keeps every date and depth. The others give one row for each place, which a map needs.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'all' conserva cada fecha y profundidad. Las demás opciones dan una fila por lugar, que es lo que necesita un mapa.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>With the columns analyte, limit and unit. The report screens the results against it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Con las columnas analyte, limit y unit. El informe compara los resultados con ella.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Units to convert to</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidades a las que convertir</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Such as 'mg/kg; Benzene=ug/l'. Empty: each analyte's commonest.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por ejemplo 'mg/kg; Benzene=ug/l'. Vacío: la más frecuente de cada analito.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Field duplicates and repeats</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Duplicados de campo y repeticiones</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>How to merge the results of one sample. 'auto' takes the maximum, but stops if a third of all results repeat. 'first' takes the original sample's.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cómo fusionar los resultados de una muestra. 'auto' toma el máximo, pero se detiene si se repite un tercio de los resultados. 'first' toma el de la muestra original.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Results that cannot be read</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Resultados que no se pueden leer</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>'drop' leaves them out, and lists them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'drop' los omite, y los enumera.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Leave them out</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Omitirlos</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>For a workbook. Empty: the first that has results.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para un libro. Vacío: la primera que tenga resultados.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>A point for each sample or place, with a field for each analyte and one for its unit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un punto por muestra o lugar, con un campo para cada analito y otro para su unidad.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Imported {count:,} {count:row|rows} at {places:,} {places:place|places}, with {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se {count:importó|importaron} {count:,} {count:fila|filas} en {places:,} {places:lugar|lugares}, con {names}.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>{names} {names:exceeds its limit|exceed their limits}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{names} {names:supera su límite|superan sus límites}.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>No detected result exceeds a limit that applies to it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ningún resultado detectado supera un límite que le sea aplicable.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>Some detection limits of {names} lie above the limit.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Algunos límites de detección de {names} están por encima del límite.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>no analyte</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>sin analito</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>{file} is read as follows. {columns}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{file} se lee así. {columns}.</translation>
</message>
<message>
<location filename="../core/studies/importlab.py" />
<source>LOCATIONS needs rows, and a field that names the places.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>LOCATIONS necesita filas, y un campo que nombre los lugares.</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>Import samples from a table</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Importar muestras de una tabla</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>csv, xlsx, excel, gslib, geoeas, table, laboratory, points</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>csv, xlsx, excel, gslib, geoeas, tabla, laboratorio, puntos</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>Turns a CSV, Excel or GSLIB file into points, as the laboratory delivered it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Convierte en puntos un archivo CSV, Excel o GSLIB, tal como lo entregó el laboratorio.</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>It finds the separator, the header and the coordinate columns, and skips titles and a row of units. Decimal commas and thousands separators are read, and non-detects such as &lt;0.5 are kept as text, which the other algorithms take as intervals.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Detecta el separador, el encabezado y las columnas de coordenadas, y omite los títulos y una fila de unidades. Lee comas decimales y separadores de miles, y conserva como texto los valores no detectados, como &lt;0.5, que los demás algoritmos toman como intervalos.</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>Table</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tabla</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>A CSV, Excel or GSLIB file with one sample in each row.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un archivo CSV, Excel o GSLIB con una muestra en cada fila.</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>A point for each row, with all columns.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un punto por fila, con todas las columnas.</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>No row of {path} has both coordinates.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna fila de {path} tiene ambas coordenadas.</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>Imported {count} {count:row|rows}, with the fields {names}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se {count:importó|importaron} {count} {count:fila|filas}, con los campos {names}.</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>Every value of '{field}' is in {unit}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Todos los valores de '{field}' están en {unit}.</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>a code for a missing value, so left empty</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un código de valor faltante, por lo que se deja vacío</translation>
</message>
<message>
<location filename="../core/studies/importsamples.py" />
<source>not a number, so the field is text</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>no es un número, así que el campo es de texto</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Where to sample next</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Dónde muestrear a continuación</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>sampling design, infill, additional samples, value of information, boreholes, cost</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>diseño de muestreo, densificación, muestras adicionales, valor de la información, sondeos, costo</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Chooses the new samples that do most for the decision of what to dig, and says whether they pay.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Elige las muestras nuevas que más ayudan a decidir qué excavar, y dice si compensan.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>The loss is the ground that will be judged wrongly once their results are in: by cells, or by blocks if you give a block size. With the costs of digging and missing it is money.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La pérdida es el terreno que se juzgará mal una vez recibidos sus resultados: por celdas, o por bloques si indica un tamaño de bloque. Con los costos de excavar y de dejar, es dinero.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>The samples are chosen together, so they do not crowd. If the samples have depths, it proposes holes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las muestras se eligen juntas, así que no se amontonan. Si las muestras tienen profundidades, propone sondeos.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Share of the expected loss that the samples remove</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracción de la pérdida esperada que eliminan las muestras</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Expected loss today</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Pérdida esperada hoy</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Expected loss with the samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Pérdida esperada con las muestras</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Number of new samples that saves most</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Número de muestras nuevas que más ahorra</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Expected saving at that number, less the samples' cost</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ahorro esperado con ese número, menos el costo de las muestras</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Number of new samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Número de muestras nuevas</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Or of holes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>O de sondeos.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>What to lower</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Qué reducir</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>'total' is the area or volume that exceeds the threshold. 'variance' ignores the threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'total' es la superficie o el volumen que supera el umbral. 'variance' ignora el umbral.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>The side of the squares that are dug. Empty: single cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El lado de los cuadrados que se excavan. Vacío: celdas sueltas.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Cost of a sample</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Costo de una muestra</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Or of a hole, in the unit of the other costs. It needs both of them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>O de un sondeo, en la unidad de los otros costos. Necesita ambos.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Error of the new samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Error de las muestras nuevas</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Their standard deviation of measurement, as from a field XRF.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Su desviación estándar de medición, como la de un XRF de campo.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Unit of that error</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidad de ese error</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>New samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras nuevas</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Each with its rank, its gain and its coordinates, also in WGS 84.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada una con su orden, su ganancia y sus coordenadas, también en WGS 84.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Worth of one more sample</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Valor de una muestra más</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>By how much a single sample at each cell would lower the expected loss.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cuánto reduciría la pérdida esperada una sola muestra en cada celda.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Digging costs as much as missing or more, so no sample can change the decision.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excavar cuesta tanto como dejar o más, así que ninguna muestra puede cambiar la decisión.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>COUNT=0 scores a plan, so it needs PLANNED.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>COUNT=0 evalúa un plan, así que necesita PLANNED.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>The model is Gaussian: {variogram}, with {transform}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo es gaussiano: {variogram}, con {transform}.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>It is averaged over {count} members.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se promedia sobre {count} miembros.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>The gains are averages over the results that this model expects.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las ganancias son promedios sobre los resultados que espera este modelo.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Where to sample next: {variable} {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Dónde muestrear a continuación: {variable} {threshold}</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Rank</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Orden</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Longitude</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Longitud</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Latitude</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Latitud</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Cut so far</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Reducción acumulada</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Gain</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ganancia</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>New samples can be planned only with a Gaussian model of one variable, and this one is of the family '{family}'. Leave MODEL empty to fit one.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Solo se pueden planificar muestras nuevas con un modelo gaussiano de una variable, y este es de la familia '{family}'. Deje MODEL vacío para ajustar uno.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>COUNT and PLANNED may have {most} places together.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>COUNT y PLANNED pueden sumar {most} lugares.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>the expected cost of wrong decisions</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>el costo esperado de las decisiones erróneas</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>the ground that is expected to be judged wrongly</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>el terreno que se espera juzgar mal</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>the width of the 90% interval on the total</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>la anchura del intervalo del 90% del total</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>the mean kriging variance of the transformed values</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>la varianza media de kriging de los valores transformados</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>{count} {count:hole|holes}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:sondeo|sondeos}</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>{count} {count:sample|samples}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{count} {count:muestra|muestras}</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Taking {samples} cuts {loss} by {cut:.0%}, from {now} to {after}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tomar {samples} reduce {loss} en un {cut:.0%}, de {now} a {after}.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>That includes the {count} planned.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Eso incluye lo ya previsto: {count}.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Stop after {count}, which {count:saves|save} {saving} more than {count:it costs|they cost}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Deténgase tras {count}, que {count:ahorra|ahorran} {saving} más de lo que {count:cuesta|cuestan}.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Each pays for itself, for a net saving of {saving}. More may pay too.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada una se paga sola, con un ahorro neto de {saving}. Más podrían compensar también.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>No sample is worth its cost: take none, and decide now.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna muestra vale lo que cuesta: no tome ninguna, y decida ya.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>planned</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>previstas</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>number taken</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>número tomado</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>expected loss</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>pérdida esperada</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>net saving</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>ahorro neto</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>Left, the places by rank. Each is worth less beside the others than alone. Right, what they bring in turn.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A la izquierda, los lugares por orden. Cada uno vale menos junto a los demás que solo. A la derecha, lo que aportan sucesivamente.</translation>
</message>
<message>
<location filename="../core/studies/nextsamples.py" />
<source>The places</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los lugares</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>The probability that {variable} is {threshold}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad de que {variable} esté {threshold}.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>The blue line is its outline.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La línea azul es su contorno.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>The area {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La superficie {threshold}</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Area in {unit}, counted by</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie en {unit}, contada por</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Each realization is one equally likely map, and gives one area.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada realización es un mapa igual de probable, y da una superficie.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>The site's mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La media del sitio</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>The mean of {variable} over the site is {mean}. The chance that it is {threshold} is {chance}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La media de {variable} en el sitio es {mean}. La probabilidad de que esté {threshold} es {chance}.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>The site's mean in each realization.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La media del sitio en cada realización.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Further variables</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Otras variables</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Up to four more fields, such as other contaminants. All are simulated together.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hasta cuatro campos más, como otros contaminantes. Todos se simulan juntos.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Risk map from samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mapa de riesgo a partir de muestras</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>simulation, risk, contamination, exceedance, probability, blocks, remediation</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>simulación, riesgo, contaminación, excedencia, probabilidad, bloques, remediación</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Maps the probability that a sampled variable exceeds a threshold, and measures the area that does.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cartografía la probabilidad de que una variable muestreada supere un umbral, y mide la superficie que lo hace.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Choose the samples, their value and the threshold. CondSim fits a model, draws many equally likely maps that agree with the samples, and counts how often each cell and each block exceeds it.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Elija las muestras, su valor y el umbral. CondSim ajusta un modelo, genera muchos mapas igualmente probables que concuerdan con las muestras, y cuenta cuántas veces lo supera cada celda y cada bloque.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Give a site boundary if you have one: otherwise the areas cover the ground that the samples inform. Set the block size to the smallest unit that you would dig or mine.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Indique un límite del sitio si lo tiene: si no, las áreas cubren el terreno del que informan las muestras. Fije el tamaño de bloque en la menor unidad que excavaría o explotaría.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>The file of a substitution or diffusion model can be given under the advanced parameters.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En los parámetros avanzados se puede indicar el archivo de un modelo de sustitución o de difusión.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Read the report first. It gives the area with its 90% interval, and says how far to trust the model.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lea primero el informe. Da la superficie con su intervalo del 90%, y dice hasta qué punto es fiable el modelo.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Area of the blocks that exceed the threshold (square map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Superficie de los bloques que superan el umbral (unidades de mapa al cuadrado)</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Chance that the site's mean exceeds the threshold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad de que la media del sitio supere el umbral</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Probability by cell</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad por celda</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>The chance that the value at each cell's centre exceeds the threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad de que el valor en el centro de cada celda supere el umbral.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Mean by cell</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media por celda</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>The site is the ground that the samples inform.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El sitio es el terreno del que informan las muestras.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Cells of {size:g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Celdas de {size:g}</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Blocks of {size:g}, by their {statistic}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Bloques de {size:g}, según su {statistic}</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Cells and blocks give different areas because a block counts whole or not at all, by its {statistic}, though it holds ground on both sides of the threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las celdas y los bloques dan superficies distintas porque un bloque cuenta entero o nada, por su {statistic}, aunque tenga terreno a ambos lados del umbral.</translation>
</message>
<message>
<location filename="../core/studies/riskmap.py" />
<source>Where is {variable} {threshold}?</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>¿Dónde está el valor de {variable} {threshold}?</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Volume at risk from boreholes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Volumen en riesgo a partir de sondeos</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>3d, boreholes, depth, volume, tonnage, contamination, excavation, probability</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>3d, sondeos, profundidad, volumen, tonelaje, contaminación, excavación, probabilidad</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Measures the volume of ground that exceeds a threshold, and maps how deep to dig.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mide el volumen de terreno que supera un umbral, y cartografía hasta dónde excavar.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Choose samples with depths, their value and the threshold. Fields such as place, depth_from and depth_to are found by their names. CondSim fits a model, and counts in many equally likely block models.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Elija muestras con profundidades, su valor y el umbral. Campos como place, depth_from y depth_to se reconocen por su nombre. CondSim ajusta un modelo, y cuenta en muchos modelos de bloques igualmente probables.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Read the report first. It gives the volume with its 90% interval, maps by level, and sections.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lea primero el informe. Da el volumen con su intervalo del 90%, mapas por nivel, y secciones.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Unit of the volumes</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidad de los volúmenes</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Tonnage beyond the threshold (t)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tonelaje que rebasa el umbral (t)</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Mass of the substance in that tonnage</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Masa de la sustancia en ese tonelaje</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Density (t/m³)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Densidad (t/m³)</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>The ground's dry bulk density. Empty: no tonnage.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La densidad aparente seca del terreno. Vacío: sin tonelaje.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Confidence of the depth to dig</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Confianza de la profundidad de excavación</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>The chance, at each place, that nothing beyond the threshold lies deeper.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad, en cada lugar, de que nada que rebase el umbral quede más abajo.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Depth to dig</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Profundidad de excavación</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Below the surface, in the unit of the depths.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Bajo la superficie, en la unidad de las profundidades.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Probability at any depth</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad a alguna profundidad</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>The chance that some depth under each cell is beyond the threshold.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad de que alguna profundidad bajo cada celda rebase el umbral.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Thickness</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Espesor</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>The expected thickness beyond the threshold, in the unit of the depths.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El espesor esperado que rebasa el umbral, en la unidad de las profundidades.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Probability by level</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad por nivel</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>A band for each level, from the top.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una banda por nivel, desde arriba.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>The block models, as 'Simulate in three dimensions' writes them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Los modelos de bloques, como los escribe 'Simular en tres dimensiones'.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>CONFIDENCE must be above 0 and at most 1, such as 0.9.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>CONFIDENCE debe ser mayor que 0 y como mucho 1, como 0.9.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Digging deep enough at each place with {confidence:.0%} confidence removes {volume}, with the clean cover.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Excavar lo bastante en cada lugar con un {confidence:.0%} de confianza retira {volume}, con la cubierta limpia.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>How much ground has {variable} {threshold}?</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>¿Cuánto terreno tiene {variable} {threshold}?</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>It weighs {tonnage}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Pesa {tonnage}.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>It holds {mass}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Contiene {mass}.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Depth to dig at {confidence:.0%}: {subject}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Profundidad de excavación al {confidence:.0%}: {subject}</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Probability at any depth: {subject}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Probabilidad a alguna profundidad: {subject}</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Thickness: {subject}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Espesor: {subject}</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Under {share:.0%} of the site, the lowest level may well be {threshold} too. The volume and the depth to dig end there, and the ground may not.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Bajo el {share:.0%} del sitio, es bien posible que el nivel más bajo también esté {threshold}. El volumen y la profundidad de excavación terminan ahí, y el terreno quizá no.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>West to east, at y = {y:.10g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De oeste a este, en y = {y:.10g}</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>South to north, at x = {x:.10g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De sur a norte, en x = {x:.10g}</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Sections and levels</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Secciones y niveles</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>The probability through the worst ground.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad a través del peor terreno.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>The probability in some of the levels.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La probabilidad en algunos de los niveles.</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>threshold of {variable}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>umbral de {variable}</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>The volume</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El volumen</translation>
</message>
<message>
<location filename="../core/studies/riskvolume.py" />
<source>Left, the volume in each realization. Right, what other thresholds give, with the 90% interval.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A la izquierda, el volumen en cada realización. A la derecha, lo que dan otros umbrales, con el intervalo del 90%.</translation>
</message>
<message>
<location filename="../core/studies/stack_check.py" />
<source>No sample lies on {source}. Check that it is their stack, and its CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ninguna muestra cae sobre {source}. Compruebe que es la pila de esas muestras, y su SRC.</translation>
</message>
<message>
<location filename="../core/studies/stack_check.py" />
<source>{source} has one cell, and so no variogram.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{source} tiene una sola celda, y por tanto no tiene variograma.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Predicting the samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Predicción de las muestras</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Samples inside their 90% interval</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras dentro de su intervalo del 90%</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Root mean squared error (RMSE)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Raíz del error cuadrático medio (RMSE)</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Mean error, predicted less measured</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Error medio, predicho menos medido</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>CRPS, the mean error of the whole predicted law</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>CRPS, el error medio de toda la distribución predicha</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Its gain over ignoring where the samples are</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Su mejora frente a ignorar dónde están las muestras</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Left, the accuracy plot: dots below the line mean that intervals are too narrow. The shading is what chance allows. Right, each sample's predicted mean.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A la izquierda, el gráfico de exactitud: los puntos bajo la línea indican intervalos demasiado estrechos. El sombreado es lo que permite el azar. A la derecha, la media predicha de cada muestra.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Errors in standard deviations; red is higher than predicted. A patch of one colour hints at a missing trend.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Errores en desviaciones estándar; el rojo es más alto que lo predicho. Una mancha de un solo color sugiere que falta una tendencia.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>predicted less measured</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>predicho menos medido</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>The realizations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>declustered samples</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>muestras desagrupadas</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>quantiles, 2% to 98%</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>cuantiles, del 2% al 98%</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>The mean of the realizations, and the band that holds 90% of them. The red line is what they should follow.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La media de las realizaciones, y la banda que contiene el 90% de ellas. La línea roja es lo que deberían seguir.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>probability of the interval</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>probabilidad del intervalo</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>share of samples inside</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>fracción de muestras dentro</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>predicted</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>predicho</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>measured</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>medido</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Validate a model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Validar un modelo</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>cross-validation, accuracy, crps, coverage, check</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>validación cruzada, exactitud, crps, cobertura, comprobación</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Predicts each sample from the others, and says whether the model's intervals can be trusted.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Predice cada muestra a partir de las demás, e indica si los intervalos del modelo son fiables.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Leaving out one sample at a time tests the map near the samples. Spatial folds leave out whole patches and fit again, which tests it across gaps.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Dejar fuera una muestra cada vez pone a prueba el mapa cerca de las muestras. Los grupos espaciales dejan fuera sectores enteros y vuelven a ajustar, lo que lo pone a prueba en los huecos.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>It takes a model of any family. Categories get a Brier score and a reliability plot. Of correlated variables it judges the one that is the value.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Admite un modelo de cualquier familia. Las categorías reciben una puntuación de Brier y un gráfico de fiabilidad. De las variables correlacionadas juzga la que es el valor.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Given realizations, it also checks that they have the samples' histogram and the model's variogram.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Si recibe realizaciones, comprueba además que tienen el histograma de las muestras y el variograma del modelo.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Root mean squared error</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Raíz del error cuadrático medio</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Brier score of the categories</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntuación de Brier de las categorías</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Largest gap between the realizations' and the samples' distribution</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Mayor diferencia entre la distribución de las realizaciones y la de las muestras</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>The realizations' variogram over the model's, at the worst lag</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Variograma de las realizaciones dividido por el del modelo, a la distancia de peor ajuste</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Spatial folds</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Grupos espaciales</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Such as 5. Empty: leave out one sample at a time, or 5 folds for categories, substitution and joint models.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por ejemplo, 5. Vacío: dejar fuera una muestra cada vez, o 5 grupos con categorías, modelos de sustitución y modelos conjuntos.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Realizations to check</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Realizaciones que se comprueban</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Their own model is used, unless you give another.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Se usa su propio modelo, salvo que indique otro.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Errors</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Errores</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Each sample with its prediction and error.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada muestra con su predicción y su error.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Realizations of categories are not checked themselves; their model is.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las realizaciones de categorías no se comprueban; se comprueba su modelo.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>Each of {count} spatial folds was predicted from the others.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cada uno de los {count} grupos espaciales se predijo a partir de los demás.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>The RMSE is {rmse}, and the CRPS {crps}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El RMSE es {rmse}, y el CRPS {crps}.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>For a sample that is an interval, only the distance to that interval counts as an error.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En una muestra que es un intervalo, solo cuenta como error la distancia a ese intervalo.</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>{variable}: cross-validation errors, in standard deviations</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: errores de validación cruzada, en desviaciones estándar</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>How far can the model of {variable} be trusted?</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>¿Hasta qué punto es fiable el modelo de {variable}?</translation>
</message>
<message>
<location filename="../core/studies/validate.py" />
<source>The model is the one that the stack was drawn from.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El modelo es aquel con el que se generó la pila.</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>{name} does nothing with categories. Leave it out.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} no tiene efecto con categorías. Omítalo.</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>The Brier score is {brier}, and that of the proportions alone {plain}. Lower is better.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La puntuación de Brier es {brier}, y la de las proporciones solas {plain}. Menor es mejor.</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>{variable}: cross-validation of the categories</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{variable}: validación cruzada de las categorías</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>Brier score, the mean squared error of the probabilities</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Puntuación de Brier, el error cuadrático medio de las probabilidades</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>That of the proportions alone</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La de las proporciones solas</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>Samples that have their most likely category</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestras que tienen su categoría más probable</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>Left, the reliability plot: what was given a probability should come true that often. The bars are what chance allows. Right, dark samples have a category that was thought unlikely.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>A la izquierda, el gráfico de fiabilidad: lo que recibió una probabilidad debería cumplirse con esa frecuencia. Las barras son lo que permite el azar. A la derecha, las muestras oscuras tienen una categoría que se creía improbable.</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>chance of another category</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>probabilidad de otra categoría</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>Expected</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Esperadas</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>predicted probability</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>probabilidad predicha</translation>
</message>
<message>
<location filename="../core/studies/validate_categories.py" />
<source>share that came true</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>fracción que se cumplió</translation>
</message>
<message>
<location filename="../core/summaries/blocks.py" />
<source>The block origin must be a pair of coordinates, not {origin}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El origen de los bloques debe ser un par de coordenadas, no {origin}.</translation>
</message>
<message>
<location filename="../core/summaries/blocks.py" />
<source>Blocks</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Bloques</translation>
</message>
<message>
<location filename="../core/summaries/blocks.py" />
<source>Block size (map units)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tamaño de bloque (unidades de mapa)</translation>
</message>
<message>
<location filename="../core/summaries/blocks.py" />
<source>The side of the squares that are dug or mined. Empty: about ten cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El lado de los cuadrados que se excavan o explotan. Vacío: unas diez celdas.</translation>
</message>
<message>
<location filename="../core/summaries/blocks.py" />
<source>Block height</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Altura de bloque</translation>
</message>
<message>
<location filename="../core/summaries/blocks.py" />
<source>For a stack with levels, in the unit of its depths. Empty: one level.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para una pila con niveles, en la unidad de sus profundidades. Vacío: un nivel.</translation>
</message>
<message>
<location filename="../core/summaries/blocks.py" />
<source>A block corner</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Una esquina de bloque</translation>
</message>
<message>
<location filename="../core/summaries/blocks.py" />
<source>Empty: blocks lie on multiples of their size.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Vacío: los bloques se sitúan en múltiplos de su tamaño.</translation>
</message>
<message>
<location filename="../core/summaries/blocks.py" />
<source>A BLOCK_SIZE of {size:g} is far smaller than a cell, of {cell:g}. Use larger blocks, or simulate smaller cells.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Un BLOCK_SIZE de {size:g} es mucho menor que una celda, de {cell:g}. Use bloques mayores, o simule celdas más pequeñas.</translation>
</message>
<message>
<location filename="../core/summaries/blocks.py" />
<source>BLOCK_HEIGHT needs a stack with levels, and must be at least half as high as those.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>BLOCK_HEIGHT necesita una pila con niveles, y debe ser al menos la mitad de alto que ellos.</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>Above the threshold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por encima del umbral</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>Below the threshold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por debajo del umbral</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>The threshold must be a number, not {value}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El umbral debe ser un número, no {value}.</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>above {value:.10g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por encima de {value:.10g}</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>below {value:.10g}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>por debajo de {value:.10g}</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>{first} or {variable} {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{first} o {variable} {threshold}</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>{first} and {variable} {threshold}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{first} y {variable} {threshold}</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>Threshold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Umbral</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>The legal limit or cut-off grade, in the data's unit. A value equal to it does not count.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El límite legal o la ley de corte, en la unidad de los datos. Un valor igual a él no cuenta.</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>Count values that are</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Contar los valores que están</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>Strictly above the threshold, or strictly below. 'Exceeds' then means 'is below' wherever it stands.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estrictamente por encima del umbral, o estrictamente por debajo. 'Supera' significa entonces 'está por debajo' dondequiera que aparezca.</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>There is no THRESHOLD, so that of the stack is used: {threshold}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No hay THRESHOLD, así que se usa el de la pila: {threshold}.</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>Several limits</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Varios límites</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>Their thresholds</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Sus umbrales</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>One for each further variable, in its order and its unit, such as 120, 40.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Uno por cada variable adicional, en su orden y su unidad, como 120, 40.</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>Ground fails if it exceeds</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El terreno incumple si supera</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>Any of the thresholds, or all of them at once. It is judged in each realization.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Alguno de los umbrales, o todos a la vez. Se juzga en cada realización.</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>Any threshold</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Algún umbral</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>All thresholds</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Todos los umbrales</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>MORE_THRESHOLDS needs one number for each of {name}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>MORE_THRESHOLDS necesita un número por cada uno de {name}.</translation>
</message>
<message>
<location filename="../core/summaries/exceedance.py" />
<source>The legal limit or cut-off grade, in the data's unit. Empty: the one that the stack was drawn for.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El límite legal o la ley de corte, en la unidad de los datos. Vacío: aquel para el que se generó la pila.</translation>
</message>
<message>
<location filename="../core/summaries/quantiles.py" />
<source>QUANTILES are numbers from 0 to 1, such as '0.05, 0.5, 0.95'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>QUANTILES son números de 0 a 1, como '0.05, 0.5, 0.95'.</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>Geometric mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media geométrica</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>Harmonic mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media armónica</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>Power mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Media de potencia</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>The power mean needs an exponent from -8 to 8 in POWER.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El promedio de potencia necesita un exponente de -8 a 8 en POWER.</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>maximum</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>máximo</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>minimum</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>mínimo</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>geometric mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>promedio geométrico</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>harmonic mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>promedio armónico</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>power mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>promedio de potencia</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>The {statistic} is undefined for negative values, and the realizations have some. Use the mean, or simulate with a log or normal-score transform.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El {statistic} no está definido para valores negativos, y las realizaciones tienen algunos. Use la media, o simule con una transformación logarítmica o de puntuaciones normales.</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>Statistic</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estadístico</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>Judge each unit by its</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Evaluar cada unidad por su</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>What is compared with the threshold in a block or polygon, in each realization. 'mean' suits most rules. A maximum or minimum depends on the cell size.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Lo que se compara con el umbral en un bloque o polígono, en cada realización. 'mean' conviene a la mayoría de las normas. Un máximo o un mínimo depende del tamaño de celda.</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>Exponent of the power mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Exponente del promedio de potencia</translation>
</message>
<message>
<location filename="../core/summaries/statistics.py" />
<source>For the statistic 'power', from -8 to 8.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para el estadístico 'power', de -8 a 8.</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>Point</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Punto</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>Comma</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Coma</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>Numbers in text</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Números en texto</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>Decimal mark in text</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Separador decimal en el texto</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>'auto' reads it from the column, and stops where 1,234 could mean either.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'auto' lo deduce de la columna, y se detiene donde 1,234 podría leerse de las dos formas.</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>'{field}' is not a number in {rows:row|rows} {rows}. Correct {rows:it|them}, or check the field and DECIMAL_MARK.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{field}' no es un número en {rows:la fila|las filas} {rows}. {rows:Corríjala|Corríjalas}, o revise el campo y DECIMAL_MARK.</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>'{field}' has a unit in some cells, but not in {rows:row|rows} {rows}. Add it there.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{field}' tiene una unidad en algunas celdas, pero no en {rows:la fila|las filas} {rows}. Añádala allí.</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>'{field}' is {codes} in {rows:row|rows} {rows}, unlike its other values. If that stands for a missing value, give it as NO_DATA. Otherwise set SUSPECT_NUMBERS: 'non_detects' reads −5 as &lt;5, and 'measured' takes every number as it is.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{field}' vale {codes} en {rows:la fila|las filas} {rows}, a diferencia de sus demás valores. Si eso indica un valor faltante, indíquelo como NO_DATA. Si no, ajuste SUSPECT_NUMBERS: 'non_detects' lee −5 como &lt;5, y 'measured' toma cada número tal cual.</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>'{field}' is read with decimal commas.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{field}' se lee con coma decimal.</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>'{text}' in row {row} of '{field}' could have decimals or thousands. Set DECIMAL_MARK to point or comma.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{text}', en la fila {row} de '{field}', podría tener decimales o miles. Ponga DECIMAL_MARK en point o comma.</translation>
</message>
<message>
<location filename="../core/tables/columns.py" />
<source>'{field}' mixes decimal points and decimal commas. Both are read as such.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{field}' mezcla puntos y comas decimales. Ambos se leen como separador decimal.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>Column of x</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de x</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>The easting or longitude. Empty: guess it from its name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La coordenada este o la longitud. Vacío: deducirla por su nombre.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>Column of y</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Columna de y</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>The northing or latitude. Empty: guess it from its name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La coordenada norte o la latitud. Vacío: deducirla por su nombre.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>CRS of the coordinates</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SRC de las coordenadas</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>Empty: WGS 84 for longitude and latitude, and otherwise a local plane.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Vacío: WGS 84 para longitud y latitud, y en otro caso un plano local.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>Which of the columns {names} are the coordinates? Give X_FIELD and Y_FIELD.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>¿Cuáles de las columnas {names} son las coordenadas? Indique X_FIELD e Y_FIELD.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>X_FIELD and Y_FIELD are the same column.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>X_FIELD e Y_FIELD son la misma columna.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>'{x}' and '{y}' are degrees, and {crs} is not in degrees. Leave CRS empty for WGS 84, and give the one to work in as TARGET_CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{x}' y '{y}' son grados, y {crs} no está en grados. Deje CRS vacío para WGS 84, e indique el de trabajo como TARGET_CRS.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>The coordinates are '{x}' and '{y}', in {crs}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las coordenadas son '{x}' y '{y}', en {crs}.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>'{name}' counts to the west or south, and gets a minus sign.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' cuenta hacia el oeste o el sur, y recibe un signo menos.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>'{name}' is in another unit than {crs}. Check the CRS, or the column's name.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' está en otra unidad que {crs}. Revise el SRC o el nombre de la columna.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>'{name}' is in kilometres, and is converted to the unit of {crs}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' está en kilómetros, y se convierte a la unidad de {crs}.</translation>
</message>
<message>
<location filename="../core/tables/coordinates.py" />
<source>In {crs} the points lie far from where '{x}' and '{y}' put them. Check CRS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En {crs} los puntos quedan lejos de donde los sitúan '{x}' y '{y}'. Revise CRS.</translation>
</message>
<message>
<location filename="../core/tables/side_by_side.py" />
<source>The columns '{first}' and '{second}' belong to two tables side by side, whose rows do not match. Join the results to their coordinates by name, and give that as INPUT.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Las columnas '{first}' y '{second}' pertenecen a dos tablas contiguas, cuyas filas no se corresponden. Una los resultados a sus coordenadas por el nombre, e indique eso como INPUT.</translation>
</message>
<message>
<location filename="../core/tables/sizes.py" />
<source>There are {count:,} samples or more, and the limit is {limit:,}. Select those on and around the site.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hay {count:,} muestras o más, y el límite es {limit:,}. Seleccione las del sitio y su entorno.</translation>
</message>
<message>
<location filename="../core/tables/table.py" />
<source>Sheet</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Hoja</translation>
</message>
<message>
<location filename="../core/tables/table.py" />
<source>For a workbook. Empty: the first that has coordinates.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Para un libro de cálculo. Vacío: la primera que tenga coordenadas.</translation>
</message>
<message>
<location filename="../core/tables/table.py" />
<source>Encoding</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Codificación de caracteres</translation>
</message>
<message>
<location filename="../core/tables/table.py" />
<source>Such as cp1250. Empty: Unicode, or else Western European.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Por ejemplo, cp1250. Vacío: Unicode o, si no, europeo occidental.</translation>
</message>
<message>
<location filename="../core/tables/table.py" />
<source>SHEET is for a workbook, and ENCODING for a text file. Leave the other empty.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>SHEET es para un libro, y ENCODING para un archivo de texto. Deje vacío el otro.</translation>
</message>
<message>
<location filename="../core/tables/table.py" />
<source>{path} has no header. Add a first line that names the columns.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} no tiene encabezado. Añada una primera línea con los nombres de las columnas.</translation>
</message>
<message>
<location filename="../core/tables/table.py" />
<source>{lines:Line|Lines} {lines} {lines:holds|are} titles, units, totals or notes, not samples.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{lines:La línea|Las líneas} {lines} {lines:contiene|contienen} títulos, unidades, totales o notas, no muestras.</translation>
</message>
<message>
<location filename="../core/tables/table.py" />
<source>Of the sheets {names}, only '{name}' is read. See SHEET.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>De las hojas {names}, solo se lee '{name}'. Véase SHEET.</translation>
</message>
<message>
<location filename="../core/tables/table.py" />
<source>{lines:Line|Lines} {lines} {lines:has|have} fewer cells than the header. The last ones are taken as empty: check that none is missing in between.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{lines:La línea|Las líneas} {lines} {lines:tiene|tienen} menos celdas que el encabezado. Las últimas se toman como vacías: compruebe que no falte ninguna intermedia.</translation>
</message>
<message>
<location filename="../core/tables/text.py" />
<source>{path} is larger than {limit:,} bytes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} ocupa más de {limit:,} bytes.</translation>
</message>
<message>
<location filename="../core/tables/text.py" />
<source>Line {line} of {path} is not text. Save it as CSV or xlsx.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La línea {line} de {path} no es texto. Guárdelo como CSV o xlsx.</translation>
</message>
<message>
<location filename="../core/tables/text.py" />
<source>The file is not UTF-8, and is read as Western European. If letters look wrong, give ENCODING.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El archivo no está en UTF-8 y se lee como europeo occidental. Si las letras se ven mal, indique ENCODING.</translation>
</message>
<message>
<location filename="../core/tables/text.py" />
<source>a quote is not closed before line {line}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>hay comillas sin cerrar antes de la línea {line}.</translation>
</message>
<message>
<location filename="../core/tables/units.py" />
<source>{unit} (row {row})</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{unit} (fila {row})</translation>
</message>
<message>
<location filename="../core/tables/units.py" />
<source>'{name}' holds several units: {units}. Convert the values to one, or give only the rows of one as INPUT. 'Import laboratory results' (importlab) converts them.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>'{name}' contiene varias unidades: {units}. Convierta los valores a una, o indique como INPUT solo las filas de una. 'Importar resultados de laboratorio' (importlab) los convierte.</translation>
</message>
<message>
<location filename="../core/tables/workbooks.py" />
<source>{path} has a cell format that shows a number as &lt;25 or &gt;25, and only the library openpyxl can tell which cells have it. Install that, or save the sheet as CSV.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{path} tiene un formato de celda que muestra un número como &lt;25 o &gt;25, y solo la biblioteca openpyxl puede decir qué celdas lo tienen. Instálela, o guarde la hoja como CSV.</translation>
</message>
<message>
<location filename="../plugin/algorithm.py" />
<source>geostatistics, uncertainty</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>geoestadística, incertidumbre</translation>
</message>
<message>
<location filename="../plugin/backend.py" />
<source>{layer} is not a raster file. Export it as a GeoTIFF first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{layer} no es un archivo ráster. Expórtela antes como GeoTIFF.</translation>
</message>
<message>
<location filename="../plugin/definitions.py" />
<source>Tables</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Tablas</translation>
</message>
<message>
<location filename="../plugin/definitions.py" />
<source>All files</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Todos los archivos</translation>
</message>
<message>
<location filename="../plugin/dialog.py" />
<source>Other</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Otros</translation>
</message>
<message>
<location filename="../plugin/features.py" />
<source>QGIS knows no vector format that ends in '{suffix}'.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>QGIS no conoce ningún formato vectorial que termine en '{suffix}'.</translation>
</message>
<message>
<location filename="../plugin/features.py" />
<source>The field 'fid' cannot be this table's key. Rename it, or save to a new file.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>El campo 'fid' no puede ser la clave de esta tabla. Cámbiele el nombre, o guarde en un archivo nuevo.</translation>
</message>
<message>
<location filename="../plugin/libraries.py" />
<source>{name} is {version}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} es {version}</translation>
</message>
<message>
<location filename="../plugin/libraries.py" />
<source>CondSim cannot start, because the Python in this QGIS lacks {names} or later ({cause}). On Windows, run OSGeo4W Setup and choose {packages}. On Debian or Ubuntu, run 'sudo apt install {packages}'. With conda, run 'conda install {modules}'. On macOS, install a current QGIS. Then restart QGIS.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>CondSim no puede iniciarse, porque al Python de este QGIS le falta {names} o posterior ({cause}). En Windows, ejecute OSGeo4W Setup y elija {packages}. En Debian o Ubuntu, ejecute 'sudo apt install {packages}'. Con conda, ejecute 'conda install {modules}'. En macOS, instale un QGIS actual. Luego reinicie QGIS.</translation>
</message>
<message>
<location filename="../plugin/loading.py" />
<source>{layer} could not be styled: {cause}</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se pudo aplicar el estilo a {layer}: {cause}</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Report on the model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Informe del modelo</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Remediation study: from samples to a dig plan</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estudio de remediación: de las muestras al plan de excavación</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Maps the chance of exceeding a limit, chooses the units to dig, and measures what that leaves.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cartografía la probabilidad de superar un límite, elige las unidades que excavar, y mide lo que eso deja.</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>It fits a model to the samples, simulates the site, and judges each unit in every realization. Give the units as polygons or by a block size, and either a probability or the two costs.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajusta un modelo a las muestras, simula el sitio y evalúa cada unidad en todas las realizaciones. Indique las unidades como polígonos o mediante un tamaño de bloque, y una probabilidad o los dos costos.</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Report on the plan</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Informe del plan</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Cable study: from soundings to the length to order</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estudio de cable: de los sondeos a la longitud a pedir</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Finds how much cable or pipe to order for routes over a bed that is known only at soundings.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Calcula cuánto cable o tubería pedir para rutas sobre un fondo que solo se conoce en los sondeos.</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>It fits a model to the depths or heights, simulates the bed, and lays each route over every realization. Set the cell size to at most the span that the cable can bridge.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajusta un modelo a las profundidades o cotas, simula el fondo y tiende cada ruta sobre todas las realizaciones. Use un tamaño de celda no mayor que el vano que el cable puede salvar.</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>The length rests on the roughness at short distances, so read the report on the model. A nugget counts as relief: if it is the sounder's noise, set it to 0 and give a measurement error.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La longitud depende de la rugosidad a distancias cortas, así que lea el informe del modelo. El efecto pepita cuenta como relieve: si es el ruido de la sonda, póngalo en 0 e indique un error de medición.</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Report on the lengths</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Informe de las longitudes</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Rock type study: from samples to shares by block</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estudio de tipos de roca: de las muestras a las fracciones por bloque</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Maps rock types or other categories, and gives each one's share of every block.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Cartografía tipos de roca u otras categorías, y da la fracción de cada uno en cada bloque.</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>It fits a plurigaussian model to the samples, and simulates it. Type the rule if you know which rocks may touch: Y(clay, silt, sand) is an order.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Ajusta un modelo plurigaussiano a las muestras y lo simula. Escriba la regla si sabe qué rocas pueden tocarse: Y(arcilla, limo, arena) es un orden.</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Shares by block</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Fracciones por bloque</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Hot-spot study: substitution against Gaussian</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Estudio de focos: sustitución frente a gaussiano</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Shows whether hot spots that stay together would change which units you clean.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Muestra si unos focos que se mantienen unidos cambiarían qué unidades hay que sanear.</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Simulates the samples with a substitution model and with a Gaussian one, as in Emery's study of a smelter site. For units judged by their mean, and again by their maximum, it gives the share that exceeds the threshold under each model, the histograms, and the units that change class. Give the units as polygons or by a block size. It takes a few minutes.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Simula las muestras con un modelo de sustitución y con uno gaussiano, como en el estudio de Emery sobre una fundición. Para unidades juzgadas por su media, y de nuevo por su máximo, da la fracción que supera el umbral con cada modelo, los histogramas, y las unidades que cambian de clase. Indique las unidades como polígonos o con un tamaño de bloque. Tarda unos minutos.</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Units by their mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidades según su media</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Report by the mean</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Informe según la media</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Units by their maximum</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Unidades según su máximo</translation>
</message>
<message>
<location filename="../plugin/model_texts.py" />
<source>Report by the maximum</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>Informe según el máximo</translation>
</message>
<message>
<location filename="../plugin/open_layers.py" />
<source>The layer '{layer}' is being edited. Stop editing it, or choose a new file.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La capa '{layer}' está en edición. Termine de editarla o elija un archivo nuevo.</translation>
</message>
<message>
<location filename="../plugin/parameters.py" />
<source>Cannot use '{value}' as {name}. Check that it opens in QGIS, and is of the right kind.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>No se puede usar '{value}' como {name}. Compruebe que se abre en QGIS y que es del tipo correcto.</translation>
</message>
<message>
<location filename="../plugin/parameters.py" />
<source>the layer</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>la capa</translation>
</message>
<message>
<location filename="../plugin/projection.py" />
<source>a custom CRS</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>un SRC personalizado</translation>
</message>
<message>
<location filename="../plugin/running.py" />
<source>{name} is '{label}'</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{name} es '{label}'</translation>
</message>
<message>
<location filename="../plugin/running.py" />
<source>{label} (advanced)</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>{label} (avanzado)</translation>
</message>
<message>
<location filename="../plugin/running.py" />
<source>In the dialog, {labels}.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>En el diálogo, {labels}.</translation>
</message>
<message>
<location filename="../plugin/sections.py" />
<source>0. Start here</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>0. Empiece aquí</translation>
</message>
<message>
<location filename="../plugin/sections.py" />
<source>1. Data</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>1. Datos</translation>
</message>
<message>
<location filename="../plugin/sections.py" />
<source>2. Model</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>2. Modelado</translation>
</message>
<message>
<location filename="../plugin/sections.py" />
<source>3. Simulate</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>3. Simulación</translation>
</message>
<message>
<location filename="../plugin/sections.py" />
<source>4. Analyse</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>4. Análisis</translation>
</message>
<message>
<location filename="../plugin/vectors.py" />
<source>The geometry of row {row} is broken. Run 'Fix geometries' first.</source>
<translatorcomment>machine-translated</translatorcomment>
<translation>La geometría de la fila {row} está dañada. Ejecute antes 'Corregir geometrías'.</translation>
</message>
</context>
</TS>
