package dev.flowshop.cli;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.flowshop.domain.FlowShopSchedule;
import java.util.function.BooleanSupplier;

/** A small campaign: two solvers, two instances, two seeds. */
public final class BenchmarkFixture {
    static final String CONFIG = """
            <plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
              <name>small</name>
              <warmUpMillisecondsSpentLimit>300</warmUpMillisecondsSpentLimit>
              <inheritedSolverBenchmark>
                <solver>
                  <solutionClass>dev.flowshop.domain.FlowShopSchedule</solutionClass>
                  <entityClass>dev.flowshop.domain.ProductionLine</entityClass>
                  <scoreDirectorFactory><incrementalScoreCalculatorClass
                    >dev.flowshop.solver.FlowShopScoreCalculator</incrementalScoreCalculatorClass>
                  </scoreDirectorFactory>
                  <customPhase>
                    <customPhaseCommandClass>dev.flowshop.solver.NehPhase</customPhaseCommandClass>
                  </customPhase>
                </solver>
                <problemBenchmarks>
                  <solutionFileIOClass>dev.flowshop.benchmark.FlowShopSolutionFileIO</solutionFileIOClass>
                  <inputSolutionFile>data/taillard/ta001.txt</inputSolutionFile>
                  <inputSolutionFile>data/taillard/ta031.txt</inputSolutionFile>
                  <problemStatisticType>BEST_SCORE</problemStatisticType>
                </problemBenchmarks>
                <subSingleCount>2</subSingleCount>
              </inheritedSolverBenchmark>
              <solverBenchmark><name>neh</name><solver><!-- more phases --></solver></solverBenchmark>
              <solverBenchmark><name>vbih</name><solver><localSearch>
                <termination><stepCountLimit>30</stepCountLimit></termination>
                <moveIteratorFactory>
                  <moveIteratorFactoryClass>dev.flowshop.solver.VbihPhase</moveIteratorFactoryClass>
                  <moveIteratorFactoryCustomProperties>
                    <property name="maxBlockSize" value="8"/>
                  </moveIteratorFactoryCustomProperties>
                </moveIteratorFactory>
                <acceptor><acceptorType>HILL_CLIMBING</acceptorType></acceptor>
                <forager><acceptedCountLimit>1</acceptedCountLimit></forager>
              </localSearch></solver></solverBenchmark>
            </plannerBenchmark>
            """;

    private BenchmarkFixture() {}

    public static final class FailsOnFiftyJobs implements PhaseCommand<FlowShopSchedule> {
        @Override
        public void changeWorkingSolution(ScoreDirector<FlowShopSchedule> director, BooleanSupplier terminated) {
            if (director.getWorkingSolution().getJobs().size() == 50) {
                throw new IllegalStateException("fifty jobs");
            }
        }
    }
}
