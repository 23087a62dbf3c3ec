<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.laneless.api.mapProblems">
    <problem id="accessibility" name="Accessibility" class="org.laneless.internal.core.problem.Accessibility"
        summary="Finds the travel time between a place and every street and zone, and the people and trips within a limit."/>
    <problem id="closure" name="Street closure" class="org.laneless.internal.core.problem.Closure"
        summary="Shows where the traffic goes when some links are closed, and the time that this costs."/>
  </extension>
  <extension point="org.laneless.api.validationRules">
    <rule id="ids" name="Ids" class="org.laneless.internal.core.validate.RuleGroup$Ids"/>
    <rule id="settings" name="Settings" class="org.laneless.internal.core.validate.RuleGroup$Settings"/>
    <rule id="values" name="Values" class="org.laneless.internal.core.validate.RuleGroup$Numbers"/>
    <rule id="references" name="References" class="org.laneless.internal.core.validate.RuleGroup$References"/>
    <rule id="demand" name="Demand" class="org.laneless.internal.core.validate.RuleGroup$Trips"/>
    <rule id="zones" name="Zones" class="org.laneless.internal.core.validate.RuleGroup$Zones"/>
    <rule id="near-misses" name="Near misses" class="org.laneless.internal.core.validate.RuleGroup$Gaps"/>
    <rule id="one-way-gaps" name="Gaps in one-way roads" class="org.laneless.internal.core.validate.RuleGroup$Breaks"/>
    <rule id="motorways" name="Motorways" class="org.laneless.internal.core.validate.RuleGroup$Motorways"/>
    <rule id="duplicates" name="Duplicates" class="org.laneless.internal.core.validate.RuleGroup$Duplicates"/>
    <rule id="islands" name="Islands" class="org.laneless.internal.core.validate.RuleGroup$Islands"/>
  </extension>
  <extension point="org.laneless.api.routingAlgorithms">
    <algorithm id="dijkstra" name="Dijkstra" kind="shortest"
        summary="Searches outwards from the start."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:dijkstra"/>
    <algorithm id="astar" name="A*" kind="shortest"
        summary="Searches from the start, towards the end first."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:astar"/>
    <algorithm id="bidirectional-dijkstra" name="Bidirectional Dijkstra" kind="shortest"
        summary="Searches outwards from both ends until the searches meet."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:bidirectional-dijkstra"/>
    <algorithm id="bidirectional-astar" name="Bidirectional A*" kind="shortest"
        summary="Searches from both ends, each towards the other first."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:bidirectional-astar"/>
    <algorithm id="hierarchy" name="Contraction hierarchy" kind="shortest"
        summary="Prepares the network once, then answers fastest, also when costs change."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:hierarchy"/>
    <algorithm id="eppstein" name="Eppstein" kind="k-shortest"
        summary="Lists the shortest paths, loops allowed, as detours from the best one."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:eppstein"/>
    <algorithm id="martins" name="Martins" kind="k-shortest"
        summary="Takes the shortest path out of the network again and again; loops allowed."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:martins"/>
    <algorithm id="k-dijkstra" name="Extended Dijkstra" kind="k-shortest"
        summary="Searches outwards, keeping k paths to every node; loops allowed."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:k-dijkstra"/>
    <algorithm id="loopless" name="Shortest loopless paths" kind="k-loopless"
        summary="The fastest exact way to list the shortest paths without loops."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:loopless"/>
    <algorithm id="yen" name="Yen" kind="k-loopless"
        summary="Searches again from every node of each path found; exact but slow."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:yen"/>
    <algorithm id="helf" name="HELF" kind="k-loopless"
        summary="Lists Eppstein's paths, skipping all that start with a loop."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:helf"/>
    <algorithm id="hea" name="HEA" kind="k-loopless"
        summary="Lists Eppstein's paths and discards those with loops."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:hea"/>
    <algorithm id="hma" name="HMA" kind="k-loopless"
        summary="Lists Martins' paths and discards those with loops."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:hma"/>
    <algorithm id="helsf" name="HELSF" kind="dissimilar"
        summary="Takes each time the shortest path that differs enough from those before."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:helsf"/>
    <algorithm id="penalty" name="Penalty" kind="dissimilar"
        summary="Makes the roads of each route dearer, and searches again."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:penalty"/>
    <algorithm id="penalty-astar" name="Penalty with A*" kind="dissimilar"
        summary="The penalty method, with each search aimed at the destination."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:penalty-astar"/>
    <algorithm id="gateway" name="Gateway" kind="dissimilar"
        summary="Tries the best route by way of each road in turn."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:gateway"/>
    <algorithm id="max-min" name="Max-min" kind="dissimilar"
        summary="Lists many short routes, and picks the one least like those picked so far."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:max-min"/>
    <algorithm id="p-dispersion" name="p-dispersion" kind="dissimilar"
        summary="Starts as max-min does, then exchanges routes to spread them further."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:p-dispersion"/>
    <algorithm id="hmoco" name="HMOCO" kind="several-objectives"
        summary="Finds some of the best trade-offs, by weighing the objectives in several ways."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:hmoco"/>
    <algorithm id="pareto" name="Pareto front" kind="several-objectives"
        summary="Finds every trade-off that no other route beats."
        class="org.laneless.internal.core.run.BuiltInAlgorithm:pareto"/>
  </extension>
  <extension point="org.laneless.api.assignmentMethods">
    <method id="ue" name="User equilibrium"
        summary="Nobody can save time by changing route. The usual choice for a forecast."
        class="org.laneless.internal.core.run.BuiltInMethod:ue"/>
    <method id="guem" name="GUEM, equilibrium within path sets" short-name="Equilibrium on known routes"
        summary="GUEM: drivers take the quickest of the few routes that they know."
        class="org.laneless.internal.core.run.BuiltInMethod:guem"/>
    <method id="aon" name="All or nothing" iterates="false"
        summary="Everyone takes the best route of an empty network. It checks the network."
        class="org.laneless.internal.core.run.BuiltInMethod:aon"/>
    <method id="incremental" name="Incremental loading" iterates="false"
        summary="Trips are loaded in shares and never move again, as in older studies."
        class="org.laneless.internal.core.run.BuiltInMethod:incremental"/>
    <method id="so" name="System optimum"
        summary="The least total time: the most that routing or pricing could save."
        class="org.laneless.internal.core.run.BuiltInMethod:so"/>
    <method id="sue" name="Stochastic equilibrium"
        summary="Drivers judge times imperfectly, and spread over the routes that they know."
        class="org.laneless.internal.core.run.BuiltInMethod:sue"/>
    <method id="frank-wolfe" name="User equilibrium by Frank-Wolfe" short-name="Frank-Wolfe"
        summary="User equilibrium by the slow classic method, to match another tool."
        class="org.laneless.internal.core.run.BuiltInMethod:frank-wolfe"/>
    <method id="bfw" name="User equilibrium by biconjugate Frank-Wolfe" short-name="Biconjugate Frank-Wolfe"
        summary="User equilibrium by a quicker Frank-Wolfe method, to match another tool."
        class="org.laneless.internal.core.run.BuiltInMethod:bfw"/>
    <method id="msa" name="User equilibrium by successive averages" short-name="Successive averages"
        summary="User equilibrium by averaging loadings, to match another tool. Very slow."
        class="org.laneless.internal.core.run.BuiltInMethod:msa"/>
  </extension>
  <extension point="org.laneless.api.delayFunctions">
    <function id="signal-aware" name="Signal-aware"
        summary="BPR, with a factor and a power that follow from the timing at a signal."
        class="org.laneless.internal.core.run.BuiltInDelay:signal-aware"/>
    <function id="bpr" name="BPR"
        summary="The function of the Bureau of Public Roads."
        class="org.laneless.internal.core.run.BuiltInDelay:bpr"/>
    <function id="conical" name="Conical"
        summary="Spiess's function, with the power as its steepness."
        class="org.laneless.internal.core.run.BuiltInDelay:conical"/>
  </extension>
</plugin>
