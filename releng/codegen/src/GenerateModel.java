import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenClass;
import org.eclipse.emf.codegen.ecore.genmodel.GenFeature;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.impl.GenClassImpl;
import org.eclipse.emf.codegen.ecore.genmodel.impl.GenModelImpl;
import org.eclipse.emf.codegen.merge.java.JControlModel;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the model's Java from its Ecore file. The one argument is the bundle's folder. */
public final class GenerateModel {
  private GenerateModel() {}

  public static void main(String[] arguments) {
    EcorePlugin.getPlatformResourceMap()
        .put("bundle", URI.createFileURI(Path.of(arguments[0]).toAbsolutePath() + "/"));
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI uri = URI.createPlatformResourceURI("bundle/model/laneless.ecore", true);
    Resource ecore = resources.getResource(uri, true);
    GenModel model = describe((EPackage) ecore.getContents().get(0));
    resources.createResource(uri.appendFileExtension("genmodel")).getContents().add(model);

    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    // Generated code is never edited, so nothing is merged and the Java tools are not needed.
    Generator generator =
        new Generator() {
          @Override
          public JControlModel getJControlModel() {
            return new JControlModel();
          }
        };
    generator.setInput(model);
    Diagnostic result =
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(result.toString());
    }
  }

  private static GenModel describe(EPackage metamodel) {
    GenModel model =
        new GenModelImpl() {
          @Override
          public GenClass createGenClass() {
            return new RepeatingGenClass();
          }
        };
    model.setModelDirectory("/bundle/src-gen");
    model.setModelName("Laneless");
    model.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
    model.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
    model.setImportOrganizing(true);
    model.setUpdateClasspath(false);
    model.setBundleManifest(false);
    model.initialize(List.of(metamodel));
    GenPackage generated = model.getGenPackages().get(0);
    generated.setBasePackage("org.laneless");
    generated.setPrefix("Model");
    generated.setAdapterFactory(false);
    model.setCanGenerate(true);
    return model;
  }

  /** EMF ignores unique="false" on a reference, but a ring road lists its first node twice. */
  private static final class RepeatingGenClass extends GenClassImpl {
    @Override
    public String getListConstructor(GenFeature feature) {
      String constructor = super.getListConstructor(feature);
      return feature.isReferenceType() && !feature.getEcoreFeature().isUnique()
          ? constructor + " { @Override protected boolean isUnique() { return false; } }"
          : constructor;
    }
  }
}
