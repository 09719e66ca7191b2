<?xml version="1.0" encoding="UTF-8"?>
<!--
  Ribas et al. (2015), Table 4: the half fraction of the five design factors of DABC_RCT, at 3·n·m ms.
  The paper ran it on instances of its own; this runs two of Taillard's for each size up to 200 jobs.
-->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <name>ribas-2015-design</name>
  <benchmarkDirectory>benchmark-results/ribas-2015-design</benchmarkDirectory>
  <warmUpSecondsSpentLimit>10</warmUpSecondsSpentLimit>

  <inheritedSolverBenchmark>
    <solver>
      <solutionClass>dev.flowshop.domain.FlowShopSchedule</solutionClass>
      <entityClass>dev.flowshop.domain.ProductionLine</entityClass>
      <scoreDirectorFactory>
        <incrementalScoreCalculatorClass>dev.flowshop.solver.FlowShopScoreCalculator</incrementalScoreCalculatorClass>
      </scoreDirectorFactory>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.ScaledTimeLimit</customPhaseCommandClass>
        <customProperties>
          <property name="millisPerJobAndMachine" value="3"/>
        </customProperties>
      </customPhase>
    </solver>
    <problemBenchmarks>
      <solutionFileIOClass>dev.flowshop.benchmark.FlowShopSolutionFileIO</solutionFileIOClass>
      <inputSolutionFile>data/taillard/ta001.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta002.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta011.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta012.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta021.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta022.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta031.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta032.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta041.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta042.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta051.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta052.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta061.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta062.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta071.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta072.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta081.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta082.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta091.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta092.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta101.txt</inputSolutionFile>
      <inputSolutionFile>data/taillard/ta102.txt</inputSolutionFile>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
    </problemBenchmarks>
    <subSingleCount>5</subSingleCount>
  </inheritedSolverBenchmark>

  <solverBenchmark>
    <name>01-STR1-LS-TNO-PR-ifBetter</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="searchNewSources" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>02-STR2-LS-TNO-PR-always</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="randomSources" value="true"/>
            <property name="searchNewSources" value="true"/>
            <property name="alwaysReplaceWorst" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>03-STR1-noLS-TNO-PR-always</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="alwaysReplaceWorst" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>04-STR2-noLS-TNO-PR-ifBetter</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="randomSources" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>05-STR1-LS-DC-PR-always</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="searchNewSources" value="true"/>
            <property name="destructionConstruction" value="true"/>
            <property name="alwaysReplaceWorst" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>06-STR2-LS-DC-PR-ifBetter</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="randomSources" value="true"/>
            <property name="searchNewSources" value="true"/>
            <property name="destructionConstruction" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>07-STR1-noLS-DC-PR-ifBetter</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="destructionConstruction" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>08-STR2-noLS-DC-PR-always</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="randomSources" value="true"/>
            <property name="destructionConstruction" value="true"/>
            <property name="alwaysReplaceWorst" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>09-STR1-LS-TNO-X-always</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="searchNewSources" value="true"/>
            <property name="crossover" value="true"/>
            <property name="alwaysReplaceWorst" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>10-STR2-LS-TNO-X-ifBetter</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="randomSources" value="true"/>
            <property name="searchNewSources" value="true"/>
            <property name="crossover" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>11-STR1-noLS-TNO-X-ifBetter</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="crossover" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>12-STR2-noLS-TNO-X-always</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="randomSources" value="true"/>
            <property name="crossover" value="true"/>
            <property name="alwaysReplaceWorst" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>13-STR1-LS-DC-X-ifBetter</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="searchNewSources" value="true"/>
            <property name="destructionConstruction" value="true"/>
            <property name="crossover" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>14-STR2-LS-DC-X-always</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="randomSources" value="true"/>
            <property name="searchNewSources" value="true"/>
            <property name="destructionConstruction" value="true"/>
            <property name="crossover" value="true"/>
            <property name="alwaysReplaceWorst" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>15-STR1-noLS-DC-X-always</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="destructionConstruction" value="true"/>
            <property name="crossover" value="true"/>
            <property name="alwaysReplaceWorst" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>16-STR2-noLS-DC-X-ifBetter</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>dev.flowshop.solver.Hpf2Phase</customPhaseCommandClass>
      </customPhase>
      <localSearch>
        <moveIteratorFactory>
          <moveIteratorFactoryClass>dev.flowshop.solver.DabcRctPhase</moveIteratorFactoryClass>
          <moveIteratorFactoryCustomProperties>
            <property name="randomSources" value="true"/>
            <property name="destructionConstruction" value="true"/>
            <property name="crossover" value="true"/>
          </moveIteratorFactoryCustomProperties>
        </moveIteratorFactory>
        <acceptor>
          <acceptorType>HILL_CLIMBING</acceptorType>
        </acceptor>
        <forager>
          <acceptedCountLimit>1</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
